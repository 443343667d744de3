// The buttons and keys, from one table.

const atBranch = (p) => p.frame.marks.includes("branch");
const goesOn = (p) => !p.frame.marks.includes("done");

// name: [label, keys, what it does, when it can be used, whether it is switched on]
const ACTIONS = {
  reset: ["Reset", ["Home"], (p) => p.reset()],
  back: ["◀ Back", ["ArrowLeft", "ArrowUp", "PageUp"], (p) => p.back(), (p) => p.feed.exists(p.frame.index - 1)],
  forward: ["Forward ▶", ["ArrowRight", "ArrowDown", "PageDown"], (p) => p.forward(), goesOn],
  play: ["Play", [" "], (p) => p.togglePlay(), goesOn, (p) => p.playing],
  branch: ["Next branch", ["b"], (p) => p.nextBranch(), goesOn],
  tour: ["Next tour", ["t"], (p) => p.seek("tour", "tour"), goesOn],
  skip: ["Skip subtree", ["s"], (p) => p.leap(1), goesOn],
  force: ["Take force", ["f"], (p) => p.leap(null), atBranch],
  delete: ["Take delete", ["d"], (p) => p.leap(0), atBranch],
  until: ["Run until", ["u"], (p) => p.runUntil(p.controls.rule.value), goesOn],
  predict: ["Predict", ["p"], (p) => p.tell("predict", !p.model.get("predict")), null, (p) => p.model.get("predict")],
  overlay: ["Best tour", ["o"], (p) => p.toggleTour(), null, (p) => p.withTour],
  full: ["Full screen", ["m"], (p) => p.toggleFullScreen()],
  help: ["Keys", ["?"], (p) => p.toggleHelp(), null, (p) => !p.controls.help.hidden],
  cancel: ["Cancel", ["Escape"], (p) => p.cancel()],
};
const KEY_NAMES = { ArrowLeft: "←", ArrowRight: "→", ArrowUp: "↑", ArrowDown: "↓", " ": "Space", Escape: "Esc" };
const SPEEDS = [0.5, 1, 2, 5, 20]; // steps a second

class Controls {
  constructor(player, rules) {
    this.player = player;
    const b = (this.buttons = Object.fromEntries(Object.keys(ACTIONS).map((name) => [name, this.button(name)])));
    const options = (values, text) => values.map((value) => html("option", { value }, text(value)));
    this.speed = html("select", { "aria-label": "Speed" }, ...options(SPEEDS, (speed) => `${speed}/s`));
    this.speed.value = 1;
    this.rule = html("select", { "aria-label": "Rule to run until" }, ...options(rules.map((r) => r.name), String));
    const scrub = () => player.jump(Number(this.scrubber.value));
    this.scrubber = html("input", { type: "range", "aria-label": "Step", oninput: scrub });
    this.counter = html("span", { class: "t8-counter" });
    this.element = html(
      "div",
      { class: "t8-controls" },
      html("div", {}, b.reset, b.back, b.forward, b.play, this.speed, this.scrubber, this.counter, b.full, b.help),
      html("div", {}, b.branch, b.tour, b.skip, b.force, b.delete, b.until, this.rule, html("i"), b.predict, b.overlay),
    );
    const entry = ([label, keys]) =>
      html("div", {}, html("span", {}, this.plain(label)), ...keys.map((key) => html("kbd", {}, KEY_NAMES[key] ?? key)));
    const about = { class: "t8-help", "aria-label": "List of keys", hidden: "" };
    this.help = html("section", about, ...Object.values(ACTIONS).map(entry));
  }

  plain(label) {
    return label.replace(/[◀▶]/, "").trim();
  }

  button(name) {
    const [label, [key]] = ACTIONS[name];
    const about = { "aria-label": this.plain(label), title: `Key: ${KEY_NAMES[key] ?? key}`, "data-action": name };
    return html("button", { ...about, onclick: () => this.act(name) }, label);
  }

  act(name) {
    const [, , run, usable] = ACTIONS[name];
    if (this.player.frame && (usable?.(this.player) ?? true)) run(this.player);
  }

  // Whether the key was ours. A button keeps Space, and a list its Up and Down.
  press({ key, target, ctrlKey, metaKey, altKey }) {
    const native = { BUTTON: [" "], SELECT: ["ArrowUp", "ArrowDown"] }[target.tagName] ?? [];
    const typed = key.length === 1 ? key.toLowerCase() : key;
    const name = Object.keys(ACTIONS).find((name) => ACTIONS[name][1].includes(typed));
    if (!name || ctrlKey || metaKey || altKey || native.includes(key)) return false;
    this.act(name);
    return true;
  }

  refresh() {
    const { player, scrubber } = this;
    const { first, known, ended, cut } = player.feed;
    for (const [name, [, , , usable, on]] of Object.entries(ACTIONS)) {
      if (usable) this.buttons[name].ariaDisabled = !usable(player);
      if (on) this.buttons[name].ariaPressed = Boolean(on(player));
    }
    Object.assign(scrubber, { min: first, max: known });
    if (!player.waiting) scrubber.value = player.frame.index;
    const count = (number) => number.toLocaleString("en");
    setText(this.counter, `step ${count(player.frame.index)} of ${count(known)}${ended && !cut ? "" : "+"}`);
  }
}
