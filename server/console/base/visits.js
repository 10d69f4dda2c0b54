// The visits among a tour's stops, and their reports.

/** @param {Stop} stop */
export const isVisit = (stop) => stop.kind === "location" || stop.kind === "request";
