// Each sampler's colour.
import { samplerIndex } from "../base/samplers.js";

// After Okabe and Ito's palette, darkened for white lettering. Dashes and labels tell tours apart as well.
const COLOURS = ["#0072b2", "#c85200", "#007a5a", "#a8508a", "#3d3d3d", "#8a6d00", "#5b4bb7"];

/** @param {number} index of the sampler */
export const colourOf = (index) => COLOURS[Math.max(index, 0) % COLOURS.length];

/**
 * The style that gives an element the colour of the tour's sampler.
 * @param {Sampler[]} samplers
 * @param {Tour} tour
 */
export const colourStyle = (samplers, tour) => ({ "--colour": colourOf(samplerIndex(samplers, tour.sampler)) });
