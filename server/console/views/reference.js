// The API reference, from the daemon's own description.
import { get } from "../base/api.js";
import { h } from "../base/dom.js";
import { card, table } from "../widgets/layout.js";

/** @param {any} schema @returns {string} */
function typeName(schema = {}) {
  if (schema.$ref) return schema.$ref.split("/").pop();
  if (schema.enum) return schema.enum.join(" | ");
  return schema.items ? `list of ${typeName(schema.items)}` : [schema.type ?? "any"].flat().join(" or ");
}

/** @param {any} schema */
function members(schema) {
  return (
    schema?.properties &&
    table(
      ["Field", "Type", "Meaning"],
      Object.entries(schema.properties).map(([name, member]) => [
        [h("code", {}, name), schema.required?.includes(name) && " required"],
        typeName(member),
        [member.description, member.default !== undefined && ` Default ${member.default}.`],
      ]),
    )
  );
}

/** @param {{ key: string[] }[] | undefined} security of an operation */
function accessText(security) {
  if (security?.length === 0) return "Needs no key. ";
  return `For the role ${security?.[0].key[0] ?? "scheduler"}, or above. `;
}

export async function referenceView() {
  const { info, tags, paths, components } = await get("openapi.json");
  /** @param {any} node */
  const resolve = (node) => (node.$ref ? components[node.$ref.split("/")[2]][typeName(node)] : node);
  /** @param {any} holder */
  const bodies = (holder) =>
    Object.entries(holder.content ?? {})
      .map(([type, { schema }]) => (type.endsWith("json") ? typeName(schema) : type))
      .join(", ");

  /** @param {string} path @param {string} method @param {any} operation */
  function describe(path, method, { summary, description, parameters = [], requestBody, responses, security }) {
    const parameterRows = parameters.map((/** @type {any} */ node) => {
      const parameter = resolve(node);
      return [h("code", {}, parameter.name), parameter.in, typeName(parameter.schema), parameter.description];
    });
    const responseRows = Object.entries(responses).map(([status, node]) => {
      const response = resolve(node);
      return [status, bodies(response), response.description];
    });
    return h(
      "details",
      {},
      h("summary", {}, h("code", {}, `${method.toUpperCase()} ${path}`), " ", summary),
      h("p", {}, accessText(security), description),
      parameterRows.length > 0 && table(["Parameter", "In", "Type", "Meaning"], parameterRows),
      requestBody && h("p", {}, `Body: ${bodies(resolve(requestBody))}`),
      table(["Status", "Body", "Meaning"], responseRows),
    );
  }

  const operations = Object.entries(paths).flatMap(([path, item]) =>
    Object.entries(item).map(([method, operation]) => ({ path, method, operation })),
  );
  return [
    h("h1", {}, "API reference"),
    h("p", {}, info.description, " ", h("a", { href: "openapi.json" }, "OpenAPI description")),
    tags.map((/** @type {{ name: string, description: string }} */ tag) =>
      card(
        tag.description.replace(/\.$/, ""),
        operations
          .filter(({ operation }) => operation.tags?.includes(tag.name))
          .map(({ path, method, operation }) => describe(path, method, operation)),
      ),
    ),
    card(
      "Documents",
      Object.entries(components.schemas).map(([name, schema]) =>
        h(
          "details",
          {},
          h("summary", {}, h("code", {}, name)),
          schema.description && h("p", {}, schema.description),
          members(schema) ?? h("p", {}, typeName(schema)),
        ),
      ),
    ),
  ];
}
