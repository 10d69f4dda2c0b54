"""Holds real answers against api/openapi.yaml."""
import re

import jsonschema
import yaml

from harness import ROOT


def closed(schema):
    """The description leaves objects open, for later fields. Here, a field that it lacks is a fault."""
    if isinstance(schema, list):
        return [closed(item) for item in schema]
    if not isinstance(schema, dict):
        return schema
    result = {key: closed(value) for key, value in schema.items()}
    return {"additionalProperties": False, **result} if "properties" in result else result


DESCRIPTION = yaml.safe_load((ROOT / "api/openapi.yaml").read_text())
STRICT = closed(DESCRIPTION)


def resolved(node):
    if "$ref" not in node:
        return node
    _, _, kind, name = node["$ref"].split("/")
    return STRICT["components"][kind][name]


def validate_schema(schema, value):
    jsonschema.Draft202012Validator({**schema, "components": STRICT["components"]}).validate(value)


def validate_answer(method, path, answer):
    operations = [item[method.lower()] for pattern, item in STRICT["paths"].items()
                  if method.lower() in item and re.fullmatch(re.sub("{.*?}", "[^/]+", pattern), path.split("?")[0])]
    if not operations:
        assert answer.status in (404, 405) or method == "HEAD"
        return
    responses = operations[0]["responses"]
    response = resolved(responses.get(str(answer.status)) or responses[f"{answer.status // 100}XX"])
    for name, header in response.get("headers", {}).items():
        assert name in answer.headers or not resolved(header).get("required")
    if "content" not in response:
        assert answer.body == b""
        return
    media_type = answer.headers.get_content_type()
    if schema := response["content"][media_type].get("schema"):
        validate_schema(schema, answer.json)
