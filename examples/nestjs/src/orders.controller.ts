import { BadRequestException, Body, Controller, Get, Inject, Post } from '@nestjs/common'
import { type Order, OrdersService } from './orders.service.js'

@Controller('orders')
export class OrdersController {
  constructor(@Inject(OrdersService) private readonly orders: OrdersService) {}

  @Post()
  place(@Body() items: unknown): Promise<void> {
    const isValid = Array.isArray(items) && items.every((item) => typeof item === 'string' && !item.includes('\0'))
    if (!isValid) throw new BadRequestException('The body must be an array of item names.')
    return this.orders.place(items)
  }

  @Get()
  list(): Promise<Order[]> {
    return this.orders.list()
  }
}
