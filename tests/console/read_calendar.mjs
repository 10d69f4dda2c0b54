// Prints the events of the calendar on standard input, as ical.js reads them.
import { readFileSync } from "node:fs";
import ICAL from "ical.js";

const events = new ICAL.Component(ICAL.parse(readFileSync(0, "utf8"))).getAllSubcomponents("vevent");
const rows = events
  .map((component) => new ICAL.Event(component))
  .map((event) => ({
    uid: event.uid,
    summary: event.summary,
    start: event.startDate.toUnixTime(),
    end: event.endDate.toUnixTime(),
  }));
console.log(JSON.stringify(rows));
