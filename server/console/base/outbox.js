// Reports wait here until the daemon has them, so that none is lost for want of a signal.
import { ApiError, call, hasStatus } from "./api.js";
import { readStored } from "./storage.js";
import { isSameVisit } from "./visits.js";

const RETRY_MS = 3000;
const TIMEOUT_MS = 15000;

const SUPERSEDED = "A later report of that visit stands.";

/**
 * Only a mark that has waited says when it was made, as the daemon's clock is surer than this device's.
 * @param {UnsentReport} entry
 */
function withItsTime({ report, madeAt, hasWaited }) {
  return hasWaited && madeAt ? { ...report, reported_at: new Date(madeAt).toISOString() } : report;
}

/**
 * Gives false if a later report stands in its place.
 * @param {string} path of the area
 * @param {Visit} report an empty outcome withdraws it
 */
async function deliver(path, report) {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  if (report.outcome) {
    const response = await call("POST", `${path}/visits`, { body: [report], signal });
    const receipt = await response.json();
    return !receipt.superseded;
  }
  const query = { location: report.location, date: report.date };
  await call("DELETE", `${path}/visits`, { query, signal }).catch((error) => {
    if (!hasStatus(error, 404)) throw error;
  });
  return true;
}

/**
 * Whatever a later try could mend, such as a new key, is no refusal.
 * @param {unknown} error
 * @returns {error is ApiError}
 */
const isRefusal = (error) => error instanceof ApiError && error.status < 500 && ![401, 408, 429].includes(error.status);

export class Outbox extends EventTarget {
  /** @type {Map<string, Outbox>} */
  static #byStorageName = new Map();
  /** @type {Promise<void> | undefined} */
  #sending;

  /**
   * One for each area and person, which goes on sending whichever view is shown.
   * @param {string} path
   * @param {string} [sampler]
   */
  static of(path, sampler = "") {
    const storageName = `outbox ${path} ${sampler}`;
    const outbox = Outbox.#byStorageName.get(storageName) ?? new Outbox(storageName, path);
    Outbox.#byStorageName.set(storageName, outbox);
    return outbox;
  }

  /** @param {string} storageName @param {string} path */
  constructor(storageName, path) {
    super();
    this.storageName = storageName;
    this.path = path;
    setInterval(() => this.flush(), RETRY_MS);
    addEventListener("online", () => this.flush());
  }

  /** @returns {UnsentReport[]} */
  get #entries() {
    return readStored(localStorage, this.storageName, []);
  }

  get waiting() {
    return this.#entries.filter((entry) => !entry.refusal);
  }

  get refused() {
    return this.#entries.filter((entry) => entry.refusal);
  }

  /**
   * A later report of the same visit replaces one that still waits.
   * @param {Visit[]} reports
   * @param {Record<string, string>} siteNames by id
   */
  post(reports, siteNames) {
    const added = reports.map((report) => ({
      report,
      name: siteNames[report.location],
      stamp: Math.random(),
      madeAt: Date.now(),
    }));
    const kept = this.#entries.filter((entry) => !reports.some((report) => isSameVisit(report, entry.report)));
    this.#store([...kept, ...added]);
    return this.flush();
  }

  /** @param {UnsentReport} entry */
  discard(entry) {
    this.#remove(entry);
    this.#announce();
  }

  flush() {
    this.#sending ??= this.#sendWaiting().finally(() => (this.#sending = undefined));
    return this.#sending;
  }

  /**
   * Tells of each report that is delivered, refused or discarded.
   * @param {(report: Visit | null) => void} listener is given the report, if one was delivered
   * @param {AbortSignal} signal
   */
  onChange(listener, signal) {
    this.addEventListener("change", (event) => listener(/** @type {CustomEvent} */ (event).detail), { signal });
  }

  async #sendWaiting() {
    for (let entry = this.waiting[0]; entry; entry = this.waiting[0]) {
      try {
        if (await deliver(this.path, withItsTime(entry))) {
          this.#remove(entry);
          this.#announce(entry.report);
        } else {
          this.#refuse(entry, SUPERSEDED);
        }
      } catch (error) {
        if (!isRefusal(error)) return this.#store(this.#entries.map((other) => ({ ...other, hasWaited: true })));
        this.#refuse(entry, error.message);
      }
    }
  }

  /** @param {UnsentReport} entry */
  #remove({ stamp }) {
    this.#store(this.#entries.filter((other) => other.stamp !== stamp));
  }

  /** @param {UnsentReport} entry @param {string} refusal */
  #refuse({ stamp }, refusal) {
    this.#store(this.#entries.map((other) => (other.stamp === stamp ? { ...other, refusal } : other)));
    this.#announce();
  }

  /** @param {UnsentReport[]} entries */
  #store(entries) {
    localStorage.setItem(this.storageName, JSON.stringify(entries));
  }

  /** @param {Visit} [delivered] */
  #announce(delivered) {
    this.dispatchEvent(new CustomEvent("change", { detail: delivered }));
  }
}
