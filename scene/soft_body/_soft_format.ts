// A soft body in a file. It has its triangles, not its shape, so it loads the same whatever becomes
// of the meshing.
import type { Body } from "../../body/body.ts";
import { checkInteger, checkRange } from "../../internal/check.ts";
import { MAX_COORDINATE } from "../../internal/limits.ts";
import { type Vector, ZERO } from "../../vector/vector.ts";
import { arrayOf, BOOLEAN, checked, loading } from "../json/_codec.ts";
import { NUMBER, objectOf, optional } from "../json/_codec.ts";
import type { Format } from "../json/_format.ts";
import { VECTOR } from "../json/_values.ts";
import { checkDampingRatio, checkFrequency, checkSize } from "./_checks.ts";
import { DEFAULT_DAMPING_RATIO } from "./_checks.ts";
import { cores, type Item, type Pin } from "./_core.ts";
import { checkCount, commonFields, readMotion, writeMotion } from "./_fields.ts";
import { SoftCore, type SoftSettings } from "./_soft_core.ts";
import { MAX_ITEMS } from "./_store.ts";
import { makeMesh, MAX_NODES } from "./mesh/_mesh.ts";

function checkNodes(nodes: readonly number[], count: number, path: string): void {
  checkCount(nodes, 3, path);
  for (const node of nodes) checkInteger(node, 0, count - 1, loading(path));
}

export function softBodyFormat(make: (core: SoftCore) => Item): Format<Item> {
  // A shape may reach past the range of coordinates by its radius.
  const reach = 2 * MAX_COORDINATE;
  const far = checked(NUMBER, (value, action) => checkRange(value, -reach, reach, action));
  const three = arrayOf(NUMBER, 3), points = arrayOf(objectOf({ x: far, y: far }), MAX_NODES);
  const pin = objectOf({
    body: NUMBER,
    anchor: optional(VECTOR, ZERO),
    nodes: three,
    weights: arrayOf(checked(NUMBER, (weight, action) => checkRange(weight, 0, 1, action)), 3),
    collide: optional(BOOLEAN, false),
  });
  return {
    limit: MAX_ITEMS,
    codec: objectOf({
      frequency: optional(checked(NUMBER, checkFrequency)),
      dampingRatio: optional(checked(NUMBER, checkDampingRatio), DEFAULT_DAMPING_RATIO),
      pins: optional(arrayOf(pin), []),
      ...commonFields(MAX_NODES),
      restPoints: points,
      triangles: arrayOf(three, 2 * MAX_NODES),
    }),
    save(item, { indexOf, writeData }, path) {
      const core = cores.get(item) as SoftCore,
        { mesh: { points, triangles }, pins } = core.settings;
      return {
        ...core.settings,
        ...writeMotion(core.motion),
        pins: pins.map((pin) => ({ ...pin, body: indexOf(pin.body) })),
        data: writeData(item.data, `${path}.data`),
        restPoints: points,
        triangles: Array.from(
          { length: triangles.length / 3 },
          (_, i) => triangles.slice(3 * i, 3 * i + 3),
        ),
      };
    },
    load({ restPoints, triangles, points, velocities, data, ...fields }, { itemAt }, path) {
      const rest = restPoints as Vector[], motion = readMotion({ points, velocities }, path);
      checkCount(motion.points, rest.length, `${path}.points`);
      (triangles as number[][]).forEach((nodes, i) =>
        checkNodes(nodes, rest.length, `${path}.triangles[${i}]`)
      );
      const mesh = makeMesh(rest, (triangles as number[][]).flat(), loading(`${path}.triangles`));
      checkSize(mesh.spacing, loading(`${path}.restPoints`));
      const pins = (fields.pins as (Omit<Pin, "body"> & { body: number })[]).map((pin, i) => {
        const at = `${path}.pins[${i}]`, { weights } = pin;
        checkNodes(pin.nodes, rest.length, `${at}.nodes`);
        checkCount(weights, 3, `${at}.weights`);
        checkRange(
          weights[0] + weights[1] + weights[2],
          0.999,
          1.001,
          loading(`the sum of ${at}.weights`),
        );
        return { ...pin, body: itemAt("bodies", pin.body, `${at}.body`) as Body };
      });
      const settings = { ...fields, mesh, pins } as unknown as SoftSettings;
      return Object.assign(make(new SoftCore(settings, motion)), { data });
    },
  };
}
