// The roads and place names of the daemon's own map, drawn tile by tile.
import { get } from "../base/api.js";
import { h } from "../base/dom.js";

const TILE_PIXELS = 256;
const TILE_UNITS = 1024;
const LABEL_GAP = 4;
/** By class, from motorways to ferries. */
const ROADS = [
  { colour: "#e3b57f", width: 3 },
  { colour: "#e6cd96", width: 2.4 },
  { colour: "#c9c9b4", width: 1.9 },
  { colour: "#c3cbcd", width: 1.5 },
  { colour: "#d3dadc", width: 1 },
  { colour: "#dfe5e6", width: 0.8 },
  { colour: "#a9cfe6", width: 1 },
];

const SCALE = TILE_PIXELS / TILE_UNITS;
/** A place of this rank or a later one is minor: its name is small, and gives way. */
const FIRST_MINOR_RANK = 2;

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {MapTile["roads"]} roads each a class and then x, y, x, y…
 * @param {number} zoom
 */
function paintRoads(pen, roads, zoom) {
  for (let roadClass = ROADS.length - 1; roadClass >= 0; roadClass--) {
    pen.beginPath();
    for (const road of roads.filter((one) => one[0] === roadClass)) {
      pen.moveTo(road[1] * SCALE, road[2] * SCALE);
      for (let at = 3; at < road.length; at += 2) pen.lineTo(road[at] * SCALE, road[at + 1] * SCALE);
    }
    pen.strokeStyle = ROADS[roadClass].colour;
    pen.lineWidth = ROADS[roadClass].width * Math.max(1, (zoom - 11) / 2);
    pen.stroke();
  }
}

/** @typedef {{ x: number, y: number, halfWidth: number }} LabelBox in pixels, around its middle */

/** @param {LabelBox} one @param {LabelBox} other */
const overlaps = (one, other) =>
  Math.abs(one.x - other.x) < one.halfWidth + other.halfWidth && Math.abs(one.y - other.y) < 5 * LABEL_GAP;

/** @param {LabelBox} box */
const crossesEdge = ({ x, y, halfWidth }) =>
  Math.min(x, TILE_PIXELS - x) < halfWidth || Math.min(y, TILE_PIXELS - y) < 3 * LABEL_GAP;

/** @param {CanvasRenderingContext2D} pen @param {MapTile["labels"]} labels */
function paintLabels(pen, labels) {
  Object.assign(pen, { textAlign: "center", strokeStyle: "#f7fafa", fillStyle: "#66787e", lineWidth: 3 });
  /** @type {LabelBox[]} */
  const written = [];
  for (const { name, rank, x, y } of [...labels].sort((a, b) => a.rank - b.rank)) {
    const isMinor = rank >= FIRST_MINOR_RANK;
    pen.font = isMinor ? "10px system-ui, sans-serif" : "600 13px system-ui, sans-serif";
    const box = { x: x * SCALE, y: y * SCALE, halfWidth: pen.measureText(name).width / 2 + LABEL_GAP };
    // Tiles cannot agree on which small name gives way, so none lies across an edge.
    if (isMinor && (crossesEdge(box) || written.some((other) => overlaps(box, other)))) continue;
    written.push(box);
    pen.strokeText(name, box.x, box.y);
    pen.fillText(name, box.x, box.y);
  }
}

/** @param {CanvasRenderingContext2D} pen @param {MapTile} tile @param {number} zoom */
function paint(pen, tile, zoom) {
  pen.lineCap = "round";
  pen.lineJoin = "round";
  paintRoads(pen, tile.roads, zoom);
  paintLabels(pen, tile.labels);
}

export function roadsLayer() {
  const Roads = L.GridLayer.extend({
    /** @param {L.Coords} coordinates @param {L.DoneCallback} done */
    createTile({ x, y, z }, done) {
      const canvas = h("canvas", { width: TILE_PIXELS * devicePixelRatio, height: TILE_PIXELS * devicePixelRatio });
      const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
      pen.scale(devicePixelRatio, devicePixelRatio);
      get("v1/map", { z: `${z}`, x: `${x}`, y: `${y}` })
        .then((tile) => paint(pen, tile, z))
        .then(() => done(undefined, canvas), done);
      return canvas;
    },
  });
  const layer = new Roads();
  L.setOptions(layer, {
    attribution: '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors',
  });
  return layer;
}
