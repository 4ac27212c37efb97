/** When two types or template arguments are the same [temp.type]. */
import type { TemplateArg, TemplateParam } from "./templates.js";
import type { FunctionType, Type } from "./types.js";

export function sameType(a: Type, b: Type): boolean {
  return a === b || (a.cv === b.cv && sameUnqualified(a, b));
}

export function sameUnqualified(a: Type, b: Type): boolean {
  if (a.kind !== b.kind) return false;
  switch (a.kind) {
    case "arithmetic":
      return a.name === (b as typeof a).name;
    case "unknown": {
      // `sf::Event` and `Event` are taken to be one type, but not `gl::Color` and `ui::Color`.
      const [x, y] = [a.name, (b as typeof a).name];
      return x === y || x.endsWith(`::${y}`) || y.endsWith(`::${x}`);
    }
    case "class":
    case "enum":
      return a.entity === (b as typeof a).entity;
    case "pointer":
      return sameType(a.to, (b as typeof a).to);
    case "void":
    case "nullptr":
    case "text":
      return true;
    default:
      return sameCompound(a, b);
  }
}

function sameCompound(a: Type, b: Type): boolean {
  if (a.kind === "reference" && b.kind === "reference") {
    return a.rvalue === b.rvalue && sameType(a.to, b.to);
  }
  if (a.kind === "array" && b.kind === "array" && !a.sizeArg && !b.sizeArg) {
    return a.size === b.size && sameUnqualified(a.element, b.element);
  }
  return shapeKey(a) === shapeKey(b);
}

export function sameTypes(a: Type[], b: Type[]): boolean {
  return a.length === b.length && a.every((type, i) => sameType(type, b[i] as Type));
}

export function sameParameters(a: FunctionType, b: FunctionType): boolean {
  return a.variadic === b.variadic && sameTypes(a.parameters, b.parameters);
}

/** What an overrider must share with the function it overrides [class.virtual]. */
export function sameSignature(a: FunctionType, b: FunctionType): boolean {
  return a.thisCv === b.thisCv && a.ref === b.ref && sameParameters(a, b);
}

export function sameArg(a: TemplateArg, b: TemplateArg): boolean {
  if (a.kind === "type" && b.kind === "type") return sameType(a.type, b.type);
  if (a.kind === "value" && b.kind === "value") return a.key === b.key;
  return argKey(a) === argKey(b);
}

/** Equal for equal types. Template parameters count by position, as in a redeclaration. */
export function typeKey(type: Type): string {
  return type.cv === 0 ? shapeKey(type) : `${shapeKey(type)}'${type.cv}`;
}

function shapeKey(type: Type): string {
  switch (type.kind) {
    case "arithmetic":
      return type.name;
    case "unknown":
      return `?${type.name.replace(/\b[a-z]\w*::/g, "")}`;
    case "class":
    case "enum":
      return `#${type.entity.id}`;
    case "pointer":
      return `${typeKey(type.to)}*`;
    case "reference":
      return `${typeKey(type.to)}${type.rvalue ? "&&" : "&"}`;
    case "array":
      return `${shapeKey(type.element)}[${type.sizeArg ? argKey(type.sizeArg) : type.size}]`;
    case "memberPointer":
      return `(${typeKey(type.to)} ${typeKey(type.owner)}::*)`;
    case "function": {
      const tail = `${type.variadic}${type.thisCv}${type.ref}${type.noexcept}`;
      return `(${typeKey(type.returns)}(${type.parameters.map(typeKey).join()})${tail})`;
    }
    case "param":
      return paramKey(type.param);
    case "applied": {
      const head = "index" in type.template ? paramKey(type.template) : `#${type.template.id}`;
      return `${head}<${argsKey(type.args)}>`;
    }
    case "expansion":
      return `${typeKey(type.pattern)}...`;
    default:
      return type.kind;
  }
}

function paramKey(param: TemplateParam): string {
  return `$${param.index}`;
}

export function argsKey(args: TemplateArg[]): string {
  return args.map(argKey).join();
}

function argKey(arg: TemplateArg): string {
  switch (arg.kind) {
    case "type":
      return typeKey(arg.type);
    case "value":
      return `${typeKey(arg.type)}=${arg.key}`;
    case "template":
      return `#${arg.template.id}`;
    case "pack":
      return `{${argsKey(arg.items)}}`;
    case "param":
      return paramKey(arg.param);
    case "expansion":
      return `${argKey(arg.pattern)}...`;
    case "dependent":
      return "dependent";
  }
}
