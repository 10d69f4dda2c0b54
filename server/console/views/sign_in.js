// Asks for an access key.
import { h } from "../base/dom.js";
import { storedKey } from "../base/key.js";
import { replaceView } from "../base/navigation.js";
import { signInWith } from "../base/session.js";
import { field, form } from "../widgets/controls.js";
import { card, notice } from "../widgets/layout.js";

/** @param {Query} query of the view to show afterwards */
export function signInView(query) {
  /** @param {Record<string, string>} values */
  async function signIn({ key }) {
    const me = await signInWith(key.trim());
    if (!me.role) throw new Error("That key is unknown or revoked.");
    replaceView(query);
  }
  const keyInput = h("input", { name: "key", type: "password", required: true, autocomplete: "off", size: 40 });
  return [
    h("h1", {}, "Sign in"),
    storedKey() && notice("bad", "Your key or link is no longer in force. Ask your scheduler for a new one."),
    card(
      "Access key",
      h("p", {}, "Your administrator makes keys with ", h("code", {}, "roundsman keys create"), "."),
      form("Sign in", signIn, field("Key", keyInput)),
    ),
  ];
}
