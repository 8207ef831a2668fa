import { Module } from '@nestjs/common'
import { TypeOrmModule } from '@nestjs/typeorm'
import { RequestScopeModule } from '@request-scope/nestjs'
import { createTransactional, typeormDriver } from '@request-scope/transaction'
import { DataSource } from 'typeorm'
import { OrdersController } from './orders.controller.js'
import { Order, OrdersService } from './orders.service.js'

@Module({
  imports: [
    TypeOrmModule.forRoot({ type: 'postgres', url: process.env.DATABASE_URL, entities: [Order], synchronize: true }),
    TypeOrmModule.forFeature([Order]),
    RequestScopeModule.forRootAsync({
      inject: [DataSource],
      useFactory: (source: DataSource) => ({
        db: createTransactional(source.manager, typeormDriver),
        timeoutMs: 10_000,
        onEnd: (summary) => console.log(JSON.stringify(summary)),
      }),
    }),
  ],
  controllers: [OrdersController],
  providers: [OrdersService],
})
export class AppModule {}
