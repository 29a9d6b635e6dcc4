// The types of bare scalars, as go-yaml gives them: it is what Compose and Kubernetes both use.
import type { Scalar } from "./nodes.js";

const INTEGER = /^([-+]?)(0x[\da-f]+|0b[01]+|0o?[0-7]+|0|[1-9]\d*)$/i;
const FLOAT = /^[-+]?(\.\d+|\d+(\.\d*)?)(e[-+]?\d+)?$/i;
const NOT_FINITE = /^([-+]?)\.(inf|Inf|INF)$|^\.(nan|NaN|NAN)$/;

/** In YAML 1.2, which Compose reads. */
export function booleanOf({ text, isBare }: Scalar): boolean | undefined {
  if (!isBare) return undefined;
  if (/^(true|True|TRUE)$/.test(text)) return true;
  return /^(false|False|FALSE)$/.test(text) ? false : undefined;
}

/** In YAML 1.1, which Kubernetes reads. */
export function oldBooleanOf(scalar: Scalar): boolean | undefined {
  if (!scalar.isBare) return undefined;
  if (/^(y|Y|yes|Yes|YES|on|On|ON)$/.test(scalar.text)) return true;
  return /^(n|N|no|No|NO|off|Off|OFF)$/.test(scalar.text) ? false : booleanOf(scalar);
}

/** A number as Go prints it, or undefined for anything else. */
export function numberTextOf({ text, isBare }: Scalar): string | undefined {
  if (!isBare || !/^[-+.\d]/.test(text)) return undefined;
  const special = NOT_FINITE.exec(text);
  if (special) return special[3] ? "NaN" : `${special[1] || "+"}Inf`;
  const digits = text.replaceAll("_", "");
  return integerText(digits) ?? floatText(digits);
}

function integerText(digits: string): string | undefined {
  const [, sign, magnitude] = INTEGER.exec(digits) ?? [];
  if (!magnitude || magnitude.length > 70) return undefined;
  const value = BigInt(magnitude.replace(/^0(?=\d)/, "0o")) * (sign === "-" ? -1n : 1n);
  return value >= -(2n ** 63n) && value < 2n ** 64n ? `${value}` : undefined;
}

function floatText(digits: string): string | undefined {
  const value = FLOAT.test(digits) ? Number(digits) : NaN;
  if (!Number.isFinite(value)) return undefined;
  const isSmall = value !== 0 && Math.abs(value) < 1e-4;
  return isSmall ? value.toExponential().replace(/e-(\d)$/, "e-0$1") : `${value}`;
}
