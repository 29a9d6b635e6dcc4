import { Injectable, Module } from "@nestjs/common";
import { ConfigModule, ConfigService } from "@nestjs/config";
import { loadConfig } from "./config.gen.js";
import type { Config } from "./config.js";

@Injectable()
export class CacheService {
  readonly ttl: number;

  constructor(config: ConfigService<Config, true>) {
    this.ttl = config.get("cache.ttl", { infer: true });
  }
}

@Module({
  imports: [ConfigModule.forRoot({ load: [loadConfig] })],
  providers: [CacheService],
})
export class AppModule {}
