"use client";
import { loadSiteConfig } from "../site-config.gen";

export function Banner() {
  const { banner, supportUrl } = loadSiteConfig();
  return <a href={supportUrl.href}>{banner}</a>;
}
