// Asks for an access key.
import { h } from "../base/dom.js";
import { go } from "../base/navigation.js";
import { signInWith } from "../base/session.js";
import { field, form } from "../widgets/controls.js";
import { card, notice } from "../widgets/layout.js";

/** @param {Query} query */
export function signInView(query) {
  return [
    h("h1", {}, "Sign in"),
    (sessionStorage.getItem("key") ?? localStorage.getItem("key")) &&
      notice("bad", "Your key or link is no longer in force. Ask your scheduler for a new one."),
    card(
      "Access key",
      h("p", {}, "Your administrator makes keys with ", h("code", {}, "roundsman keys create"), "."),
      form(
        "Sign in",
        async ({ key }) => {
          if (!(await signInWith(key.trim())).role) throw new Error("That key is unknown or revoked.");
          go(query, true);
        },
        field("Key", h("input", { name: "key", type: "password", required: true, autocomplete: "off", size: 40 })),
      ),
    ),
  ];
}
