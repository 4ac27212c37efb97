/** Templates keep their syntax; an instance is that syntax checked with the parameters bound. */
import type {
  AliasDeclaration,
  ClassDeclaration,
  Declaration,
  Expression,
  FunctionDeclaration,
  Name,
  TemplateArgument,
  TemplateParameter,
  VariableDeclaration,
} from "../syntax/ast.js";
import type { Rejection } from "./calls.js";
import type { Callable, ClassEntity, FunctionEntity, Named, Variable } from "./entities.js";
import type { Expr } from "./expressions.js";
import type { Scope } from "./scope.js";
import type { FunctionType, Type } from "./types.js";

export interface TemplateParam {
  kind: "type" | "value" | "template";
  name: string;
  index: number;
  isPack: boolean;
  node: TemplateParameter;
  /** The `Shape` of `template <Shape T>`. */
  constraint: Name | null;
  defaultValue: TemplateArgument | null;
  /** In an implicit deduction guide: one of the class's, so `T&&` does not forward. */
  isOfClass?: boolean;
}

export type TemplateArg =
  | { kind: "type"; type: Type }
  // `key` identifies the value; `value` produces it.
  | { kind: "value"; type: Type; key: string; value: Expr }
  | { kind: "template"; template: TypeTemplate }
  | { kind: "pack"; items: TemplateArg[] }
  // The rest occur only in a pattern.
  | { kind: "param"; param: TemplateParam }
  | { kind: "expansion"; pattern: TemplateArg }
  | { kind: "dependent" };

/** One declaration of a template. */
export interface TemplateSource<T> {
  node: T;
  parameters: TemplateParam[];
  requires: Expression | null;
  /** The scope around the template head. */
  scope: Scope;
  /** The last declaration that its body can see. */
  horizon: number;
  localHorizon: number;
}

interface Template extends Named {
  id: number;
}

export interface PartialSpecialization<T> {
  source: TemplateSource<T>;
  /** The arguments after its name, in terms of its own parameters. Cached. */
  pattern: TemplateArg[] | null;
}

/** `template <class T> void Box<T>::open() {}` */
export interface OutOfLineMember {
  source: TemplateSource<Declaration>;
  /** The arguments of the `Box<T>` before its name. */
  pattern: TemplateArg[];
}

export interface ClassTemplate extends Template {
  kind: "classTemplate";
  /** The definition if there is one, else the first declaration. */
  source: TemplateSource<ClassDeclaration>;
  /** Every declaration, since any of them may give default arguments. */
  declarations: TemplateSource<ClassDeclaration>[];
  partials: PartialSpecialization<ClassDeclaration>[];
  instances: Map<string, ClassEntity>;
  guides: TemplateSource<FunctionDeclaration>[];
  outOfLine: OutOfLineMember[];
  befriendedBy: ClassEntity[];
}

export interface FunctionTemplate extends Template, Callable {
  kind: "functionTemplate";
  source: TemplateSource<FunctionDeclaration>;
  declarations: TemplateSource<FunctionDeclaration>[];
  definition: TemplateSource<FunctionDeclaration> | null;
  /** Its type in terms of its own parameters. Cached. */
  pattern: FunctionType | null;
  instances: Map<string, FunctionEntity | Rejection>;
}

export interface AliasTemplate extends Template {
  kind: "aliasTemplate";
  source: TemplateSource<AliasDeclaration>;
}

export interface VariableTemplate extends Template {
  kind: "variableTemplate";
  source: TemplateSource<VariableDeclaration>;
  partials: PartialSpecialization<VariableDeclaration>[];
  instances: Map<string, Variable>;
}

export interface Concept extends Template {
  kind: "concept";
  source: TemplateSource<Expression>;
  results: Map<string, boolean>;
}

export type TypeTemplate = ClassTemplate | AliasTemplate;

export function typeArg(type: Type): TemplateArg {
  return { kind: "type", type };
}

/** The arguments with each pack replaced by its items. */
export function flattenArgs(args: TemplateArg[]): TemplateArg[] {
  if (!args.some((arg) => arg.kind === "pack")) return args;
  return args.flatMap((arg) => (arg.kind === "pack" ? arg.items : [arg]));
}
