import { NestFactory } from "@nestjs/core";
import { AppModule, CacheService } from "./app.module.js";

const app = await NestFactory.createApplicationContext(AppModule, { logger: ["error"] });
console.log(JSON.stringify(app.get(CacheService)));
await app.close();
