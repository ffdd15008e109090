// The camera, and the ways to move it: mouse, touch and keys.
/* global DATA */
/* exported firstView, cameraOf, makeOrbitable */

/**
 * What all materials are seen with.
 * @typedef { {yaw: number, pitch: number, zoom: number, shape: string, lightsOn: boolean[]} } View
 */

/** @returns {View} */
function firstView() {
  const { pitch, zoom } = DATA.camera;
  return { yaw: 0, pitch, zoom, shape: DATA.shape, lightsOn: DATA.lightNames.map(() => true) };
}

/**
 * @param {View} view
 * @param {number} aspect
 * @returns {Values}
 */
function cameraOf({ yaw, pitch, zoom }, aspect) {
  const { distance, near, far } = DATA.camera;
  const { sin, cos } = Math;
  const right = [cos(yaw), 0, -sin(yaw)];
  const up = [-sin(pitch) * sin(yaw), cos(pitch), -sin(pitch) * cos(yaw)];
  const back = [cos(pitch) * sin(yaw), sin(pitch), cos(pitch) * cos(yaw)];
  const across = zoom / Math.max(aspect, 1);
  const depth = (far + near) / (far - near);
  const columns = [0, 1, 2].flatMap((i) => [across * right[i], across * aspect * up[i], -depth * back[i], -back[i]]);
  return {
    view_projection: [...columns, 0, 0, depth * distance - near * (depth + 1), distance],
    view: [...[0, 1, 2].flatMap((i) => [right[i], up[i], back[i], 0]), 0, 0, -distance, 1],
    camera_position: back.map((part) => part * distance),
  };
}

/**
 * @param {HTMLElement} element
 * @param {View} view
 * @param {() => void} onMove
 */
function makeOrbitable(element, view, onMove) {
  /** @type {(yaw: number, pitch: number, zoom: number) => void} */
  const move = (yaw, pitch, zoom) => {
    view.yaw += yaw;
    view.pitch = Math.max(-1.5, Math.min(1.5, view.pitch + pitch));
    view.zoom = Math.max(2, Math.min(24, view.zoom * zoom));
    onMove();
  };
  const goHome = () => move(-view.yaw, DATA.camera.pitch - view.pitch, DATA.camera.zoom / view.zoom);

  /** @type {Map<number, PointerEvent>} */
  const pointers = new Map();
  element.onpointerdown = (event) => {
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, event);
  };
  element.onpointerup = element.onpointercancel = (event) => pointers.delete(event.pointerId);
  element.onpointermove = (event) => {
    const before = pointers.get(event.pointerId);
    if (!before) return;
    pointers.set(event.pointerId, event);
    const other = [...pointers.values()].find((pointer) => pointer !== event);
    /** @type {(a: PointerEvent, b: PointerEvent) => number} */
    const span = (a, b) => 1 + Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
    if (other) move(0, 0, span(event, other) / span(before, other));
    else move((before.clientX - event.clientX) / 120, (event.clientY - before.clientY) / 120, 1);
  };
  element.ondblclick = goHome;
  element.addEventListener("wheel", (event) => {
    event.preventDefault();
    move(0, 0, Math.exp(-event.deltaY / 800));
  }, { passive: false });

  /** @type {Record<string, [number, number, number]>} */
  const steps = {
    ArrowLeft: [0.15, 0, 1], ArrowRight: [-0.15, 0, 1], ArrowUp: [0, -0.15, 1], ArrowDown: [0, 0.15, 1],
    "+": [0, 0, 1.15], "=": [0, 0, 1.15], "-": [0, 0, 1 / 1.15],
  };
  element.onkeydown = (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Home") goHome();
    else if (steps[event.key]) move(...steps[event.key]);
    else return;
    event.preventDefault();
  };
}
