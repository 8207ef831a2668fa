// An ordinary service with an injected repository. `@Transactional()` is all that makes it atomic.
import { ConflictException, Injectable } from '@nestjs/common'
import { InjectRepository } from '@nestjs/typeorm'
import { getScope, Transactional } from '@request-scope/nestjs'
import { Column, Entity, PrimaryGeneratedColumn, type Repository } from 'typeorm'

const MAX_ORDERS_PER_ITEM = 2

@Entity('example_orders')
export class Order {
  @PrimaryGeneratedColumn()
  id!: number

  @Column('text')
  item!: string

  @Column('text')
  requestId!: string
}

@Injectable()
export class OrdersService {
  constructor(@InjectRepository(Order) private readonly orders: Repository<Order>) {}

  /** If one item is sold out, none of the others is ordered. */
  @Transactional()
  async place(items: string[]): Promise<void> {
    for (const item of items) {
      await this.orders.save({ item, requestId: getScope().id })
      if ((await this.orders.countBy({ item })) > MAX_ORDERS_PER_ITEM)
        throw new ConflictException(`${item} is sold out.`)
    }
  }

  list(): Promise<Order[]> {
    return this.orders.find({ order: { id: 'ASC' } })
  }
}
