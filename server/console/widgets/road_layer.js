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

/** @param {CanvasRenderingContext2D} pen @param {MapTile} tile @param {number} zoom */
function paint(pen, { roads, labels }, zoom) {
  const scale = TILE_PIXELS / TILE_UNITS;
  pen.lineCap = pen.lineJoin = "round";
  for (let kind = ROADS.length - 1; kind >= 0; kind--) {
    pen.beginPath();
    for (const road of roads.filter((one) => one[0] === kind)) {
      pen.moveTo(road[1] * scale, road[2] * scale);
      for (let at = 3; at < road.length; at += 2) pen.lineTo(road[at] * scale, road[at + 1] * scale);
    }
    pen.strokeStyle = ROADS[kind].colour;
    pen.lineWidth = ROADS[kind].width * Math.max(1, (zoom - 11) / 2);
    pen.stroke();
  }
  Object.assign(pen, { textAlign: "center", strokeStyle: "#f7fafa", fillStyle: "#66787e", lineWidth: 3 });
  /** @type {{ x: number, y: number, half: number }[]} */
  const written = [];
  for (const { name, rank, x, y } of [...labels].sort((a, b) => a.rank - b.rank)) {
    pen.font = `${rank < 2 ? "600 13" : "10"}px system-ui, sans-serif`;
    const half = pen.measureText(name).width / 2 + LABEL_GAP;
    const isCrowded = written.some(
      (one) => Math.abs(one.x - x) * scale < one.half + half && Math.abs(one.y - y) * scale < 5 * LABEL_GAP,
    );
    // Tiles cannot agree on which small name gives way, so none lies across an edge.
    const isCut = Math.min(x, TILE_UNITS - x) * scale < half || Math.min(y, TILE_UNITS - y) * scale < 3 * LABEL_GAP;
    if (rank >= 2 && (isCrowded || isCut)) continue;
    written.push({ x, y, half });
    pen.strokeText(name, x * scale, y * scale);
    pen.fillText(name, x * scale, y * scale);
  }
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
