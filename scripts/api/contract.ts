import { appRouter } from '@carrel/api';
import type { ProcedureMeta } from '@carrel/api/kernel';
import { z } from 'zod';

export type Schema = z.core.JSONSchema.JSONSchema;

export interface Procedure extends ProcedureMeta {
  type: string;
  /** Absent when it takes none. */
  input?: Schema;
  inputIsOptional: boolean;
}

interface Definition {
  _def: { type: string; meta: ProcedureMeta; inputs: z.ZodType[] };
}

function describe({ _def: { type, meta, inputs } }: Definition): Procedure {
  const [input] = inputs;
  if (!input) return { type, ...meta, inputIsOptional: true };
  const { $schema: _dialect, ...schema } = z.toJSONSchema(input, {
    io: 'input',
    unrepresentable: 'any',
  });
  return { type, ...meta, input: schema, inputIsOptional: input.safeParse(undefined).success };
}

/** Every procedure of today's router, by its path. */
export function currentContract(): Record<string, Procedure> {
  const procedures = Object.entries(appRouter._def.procedures as object) as [string, Definition][];
  return Object.fromEntries(procedures.map(([path, definition]) => [path, describe(definition)]));
}

/** A schema as the simple ones of which any will do. */
export function alternatives(schema: Schema): Schema[] {
  if (Array.isArray(schema.type)) return schema.type.map((type) => ({ ...schema, type }));
  return (schema.anyOf ?? schema.oneOf)?.flatMap(alternatives) ?? [schema];
}
