// Keyboard, gamepads, the touch pad and the pointer, as the console's input.

import { HEIGHT, WIDTH } from "./core.js";

const [A, B, SELECT, START, UP, DOWN, LEFT, RIGHT] = [1, 2, 4, 8, 16, 32, 64, 128];
const PLAYERS = 4;

/** @type {Record<string, number>} */
const KEYS = {
  KeyX: A,
  KeyZ: B,
  ShiftRight: SELECT,
  Space: SELECT,
  Enter: START,
  NumpadEnter: START,
  ArrowUp: UP,
  ArrowDown: DOWN,
  ArrowLeft: LEFT,
  ArrowRight: RIGHT,
};

/** By the button's number in the standard layout. */
const GAMEPAD = [A, B, B, 0, 0, 0, 0, 0, SELECT, START, 0, 0, UP, DOWN, LEFT, RIGHT];

/** @type {Record<string, number>} */
const TOUCH_BUTTONS = { a: A, b: B, select: SELECT, start: START };

/**
 * @param {number} x
 * @param {number} y
 * @param {number} dead how far from the centre a direction starts
 */
function directions(x, y, dead) {
  const across = Math.abs(x) > Math.max(dead, Math.abs(y) / 2) ? (x < 0 ? LEFT : RIGHT) : 0;
  const along = Math.abs(y) > Math.max(dead, Math.abs(x) / 2) ? (y < 0 ? UP : DOWN) : 0;
  return across | along;
}

/** @param {Gamepad} gamepad */
function gamepadButtons({ buttons, axes }) {
  const stick = directions(axes[0] ?? 0, axes[1] ?? 0, 0.5);
  return GAMEPAD.reduce((held, bit, at) => (buttons[at]?.pressed ? held | bit : held), stick);
}

/**
 * A real pad cannot press both ways at once, and some games crash when it does.
 * @param {number} buttons
 */
function withoutOpposites(buttons) {
  for (const pair of [UP | DOWN, LEFT | RIGHT]) if ((buttons & pair) === pair) buttons &= ~pair;
  return buttons;
}

/**
 * Where an event is in an element, from 0 to 1.
 * @param {PointerEvent} event
 * @param {Element} element
 */
function placeIn(event, element) {
  const box = element.getBoundingClientRect();
  return [(event.clientX - box.left) / box.width, (event.clientY - box.top) / box.height];
}

/**
 * Keys belong to the page in a dialog, with a modifier, and to press the control that has focus.
 * @param {KeyboardEvent} event
 */
export function isForPage({ target, code, ctrlKey, metaKey, altKey }) {
  const within = (/** @type {string} */ what) => target instanceof Element && target.closest(what);
  const presses = code === "Enter" || code === "Space";
  return Boolean(ctrlKey || metaKey || altKey || within("dialog") || (presses && within("button")));
}

export class Input {
  /**
   * @param {HTMLElement} touchPad holds elements with data-button, and one with data-cross
   * @param {HTMLCanvasElement} screen
   */
  constructor(touchPad, screen) {
    /** @type {Map<string | number, number>} the buttons of each key and each finger */
    this.held = new Map();
    /** Pressed since the last frame, so that the shortest tap counts. */
    this.tapped = 0;
    this.pointer = { x: -1, y: -1, pressed: false, clicked: false };
    this.touchPad = touchPad;
    this.listenToKeys();
    this.listenToFingers();
    this.listenToPointer(screen);
  }

  /**
   * @param {string | number} source
   * @param {number} buttons
   */
  hold(source, buttons) {
    this.tapped |= buttons & ~(this.held.get(source) ?? 0);
    this.held.set(source, buttons);
    this.showHeld();
  }

  /** @param {string | number} source */
  release(source) {
    this.held.delete(source);
    this.showHeld();
  }

  get buttons() {
    return [...this.held.values()].reduce((all, buttons) => all | buttons, 0);
  }

  showHeld() {
    const parts = { ...TOUCH_BUTTONS, up: UP, down: DOWN, left: LEFT, right: RIGHT };
    for (const [name, bit] of Object.entries(parts)) {
      this.touchPad.querySelector(`.${name}`)?.classList.toggle("held", (this.buttons & bit) !== 0);
    }
  }

  listenToKeys() {
    addEventListener("keydown", (event) => {
      if (!(event.code in KEYS) || isForPage(event)) return;
      event.preventDefault();
      this.hold(event.code, KEYS[event.code]);
    });
    addEventListener("keyup", (event) => this.release(event.code));
    addEventListener("blur", () => [...this.held.keys()].forEach((source) => this.release(source)));
  }

  /** A finger may slide from one button to the next. */
  listenToFingers() {
    /** @param {PointerEvent} event */
    const touch = (event) => {
      const under = document.elementFromPoint(event.clientX, event.clientY);
      const cross = under?.closest("[data-cross]");
      const [x, y] = cross ? placeIn(event, cross) : [0.5, 0.5];
      const button = TOUCH_BUTTONS[under?.getAttribute("data-button") ?? ""] ?? 0;
      this.hold(event.pointerId, button | directions(x - 0.5, y - 0.5, 0.08));
    };
    this.touchPad.addEventListener("pointerdown", touch);
    this.touchPad.addEventListener("pointermove", (event) => {
      if (this.held.has(event.pointerId)) touch(event);
    });
    this.touchPad.addEventListener("contextmenu", (event) => event.preventDefault());
    addEventListener("pointerup", (event) => this.release(event.pointerId));
    addEventListener("pointercancel", (event) => this.release(event.pointerId));
  }

  /** @param {HTMLCanvasElement} screen */
  listenToPointer(screen) {
    /** @param {PointerEvent} event */
    const aim = (event) => {
      const [x, y] = placeIn(event, screen);
      this.pointer.x = Math.floor(x * WIDTH);
      this.pointer.y = Math.floor(y * HEIGHT);
      this.pointer.pressed = event.buttons !== 0;
      this.pointer.clicked ||= this.pointer.pressed;
    };
    screen.onpointerdown = screen.onpointermove = screen.onpointerup = screen.onpointerleave = aim;
  }

  /**
   * Call before each frame.
   * @param {import("./core.js").GameConsole} nes
   */
  apply(nes) {
    const gamepads = (navigator.getGamepads?.() ?? []).filter((gamepad) => gamepad !== null);
    for (let player = 0; player < PLAYERS; player++) {
      const own = player === 0 ? this.buttons | this.tapped : 0;
      const gamepad = gamepads[player] ? gamepadButtons(gamepads[player]) : 0;
      nes.call("dc_set_buttons", player, withoutOpposites(own | gamepad));
    }
    const { x, y, pressed, clicked } = this.pointer;
    nes.call("dc_set_pointer", x, y, Number(pressed || clicked));
    this.tapped = 0;
    this.pointer.clicked = false;
  }
}
