// `@envgen/runtime/rules`
export { checked, checkedMember } from "../rules/checks.js";
export { computed, computing, constant, defaultFrom } from "../rules/computed.js";
export { defaultWhen, forbiddenWhen, requiredWhen } from "../rules/conditions.js";
export { ruledGroup } from "../rules/groups.js";
export { ruledItem } from "../rules/items.js";
export { lenient } from "../rules/lenient.js";
export { taking } from "../rules/waiting.js";
