import 'reflect-metadata';
import { Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DataSource } from 'typeorm';
import { SERVICE_NAME } from '../boot/runtime.module';
import { PersonalData } from './personal-data';
import { PrivacyController } from './privacy.controller';

function boot(...own) {
  const providers = [
    { provide: SERVICE_NAME, useValue: 'later' },
    { provide: DataSource, useValue: {} },
    ...own,
  ];
  @Module({ controllers: [PrivacyController], providers })
  class LaterModule {}
  return NestFactory.createApplicationContext(LaterModule, { logger: false, abortOnError: false });
}

it('lets a service boot only once it says what it holds on users', async () => {
  await expect(boot()).rejects.toThrow('The later service does not say what it holds on users.');
  await (await boot({ provide: PersonalData, useValue: { sections: {} } })).close();
});
