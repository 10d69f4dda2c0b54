// Reports wait here until the daemon has them, so that none is lost for want of a signal.
import { ApiError, call } from "./api.js";
import { readStored } from "./storage.js";

const RETRY_MS = 3000;
const PATIENCE_MS = 15000;

/** @param {Visit} one @param {Visit} other */
const isSameVisit = (one, other) => one.location === other.location && one.date === other.date;

/** @param {string} path of the area @param {Visit} report an empty outcome withdraws it */
async function deliver(path, report) {
  const { location, date, outcome } = report;
  const signal = AbortSignal.timeout(PATIENCE_MS);
  if (outcome) await call("POST", `${path}/visits`, {}, [report], {}, signal);
  else
    await call("DELETE", `${path}/visits`, { location, date }, undefined, {}, signal).catch((error) => {
      if (error.status !== 404) throw error;
    });
}

export class Outbox extends EventTarget {
  /** @type {Map<string, Outbox>} */
  static #all = new Map();
  /** @type {Promise<void> | undefined} */
  #sending;

  /**
   * One for each area and person, which goes on sending whichever view is shown.
   * @param {string} path
   * @param {string} [sampler]
   */
  static of(path, sampler = "") {
    const name = `outbox ${path} ${sampler}`;
    const outbox = Outbox.#all.get(name) ?? new Outbox(name, path);
    Outbox.#all.set(name, outbox);
    return outbox;
  }

  /** @param {string} name @param {string} path */
  constructor(name, path) {
    super();
    this.name = name;
    this.path = path;
    setInterval(() => this.flush(), RETRY_MS);
    addEventListener("online", () => this.flush());
  }

  /** @returns {Letter[]} */
  get letters() {
    return readStored(localStorage, this.name, []);
  }

  /** @param {(letters: Letter[]) => Letter[]} change @param {Visit} [delivered] */
  #change(change, delivered) {
    localStorage.setItem(this.name, JSON.stringify(change(this.letters)));
    this.dispatchEvent(new CustomEvent("change", { detail: delivered }));
  }

  /**
   * A later report of the same visit replaces one that still waits.
   * @param {Visit[]} reports
   * @param {Record<string, string>} names of their sites
   */
  post(reports, names) {
    const fresh = reports.map((report) => ({ report, name: names[report.location], stamp: Math.random() }));
    const kept = this.letters.filter((letter) => !reports.some((report) => isSameVisit(report, letter.report)));
    localStorage.setItem(this.name, JSON.stringify([...kept, ...fresh]));
    return this.flush();
  }

  /** @param {Letter} letter */
  discard({ stamp }) {
    this.#change((letters) => letters.filter((other) => other.stamp !== stamp));
  }

  flush() {
    return (this.#sending ??= this.#send().finally(() => (this.#sending = undefined)));
  }

  async #send() {
    for (let letter; (letter = this.letters.find((one) => !one.refusal));) {
      const { stamp, report } = letter;
      try {
        await deliver(this.path, report);
        this.#change((letters) => letters.filter((other) => other.stamp !== stamp), report);
      } catch (error) {
        // Whatever a later try could mend, such as a new key, is tried again.
        if (!(error instanceof ApiError) || error.status >= 500 || [401, 408, 429].includes(error.status)) return;
        this.#change((letters) =>
          letters.map((other) => (other.stamp === stamp ? { ...other, refusal: error.message } : other)),
        );
      }
    }
  }
}
