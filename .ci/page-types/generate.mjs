// Prints the schemas of the OpenAPI document at the given address as TypeScript types.

const { components } = await (await fetch(process.argv[2])).json();

function typeOf(schema) {
  const all = (schemas, operator) => `(${schemas.map(typeOf).join(operator)})`;
  if (schema.$ref) return schema.$ref.split("/").at(-1);
  if (schema.allOf) return all(schema.allOf, " & ");
  if (schema.oneOf ?? schema.anyOf) return all(schema.oneOf ?? schema.anyOf, " | ");
  if (schema.enum) return `(${schema.enum.map((value) => JSON.stringify(value)).join(" | ")})`;
  if (Array.isArray(schema.type)) return all(schema.type.map((type) => ({ ...schema, type })), " | ");
  if (schema.type === "array") return `${typeOf(schema.items)}[]`;
  if (schema.type !== "object") return schema.type === "integer" ? "number" : (schema.type ?? "unknown");
  if (!schema.properties) return `Record<string, ${typeOf(schema.additionalProperties ?? {})}>`;
  const members = Object.entries(schema.properties).map(
    ([key, value]) => `"${key}"${schema.required?.includes(key) ? "" : "?"}: ${typeOf(value)};`,
  );
  return `{\n${members.join("\n")}\n}`;
}

for (const [name, schema] of Object.entries(components.schemas)) {
  console.log(`export type ${name} = ${typeOf(schema)};`);
}
