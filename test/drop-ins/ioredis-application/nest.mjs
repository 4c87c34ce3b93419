import 'reflect-metadata';
import { Controller, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ClientProxyFactory, EventPattern, MessagePattern, Transport } from '@nestjs/microservices';
import { firstValueFrom } from 'rxjs';

const { hostname: host, port } = new URL(process.argv[2]);
const settings = {
  transport: Transport.REDIS,
  options: { host, port: Number(port), retryAttempts: 2, retryDelay: 10, wildcards: false },
};

let hear;
const heard = new Promise((resolve) => (hear = resolve));

class Sums {
  sum(numbers) {
    return numbers.reduce((sum, number) => sum + number);
  }

  note(text) {
    hear(text);
  }
}
class Application {}

// JavaScript has no syntax for these decorators.
const decorate = (decorator, name) =>
  decorator(Sums.prototype, name, Object.getOwnPropertyDescriptor(Sums.prototype, name));
decorate(MessagePattern({ cmd: 'sum' }), 'sum');
decorate(EventPattern('note'), 'note');
Controller()(Sums);
Module({ controllers: [Sums] })(Application);

const service = await NestFactory.createMicroservice(Application, { ...settings, logger: false });
await service.listen();
const client = ClientProxyFactory.create(settings);
await client.connect();

const sum = await firstValueFrom(client.send({ cmd: 'sum' }, [1, 2, 3]));
client.emit('note', 'hello');
console.log(JSON.stringify([sum, await heard]));

await client.close();
await service.close();
