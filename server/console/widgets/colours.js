// Each sampler's colour.

// After Okabe and Ito's palette, darkened for white lettering. Dashes and labels tell tours apart as well.
const COLOURS = ["#0072b2", "#c85200", "#007a5a", "#a8508a", "#3d3d3d", "#8a6d00", "#5b4bb7"];

/** @param {number} index of the sampler */
export const colourOf = (index) => COLOURS[Math.max(index, 0) % COLOURS.length];
