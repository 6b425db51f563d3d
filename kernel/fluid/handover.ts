// Gives the bodies what the fluid did to their proxies, as forces for their own steps.
import { min, orZero } from "../core/math.ts";
import { putToSleep, wake } from "../extension/rigid.ts";
import { Body } from "../world/body.ts";
import { solver } from "./solver.ts";
import { forecasts } from "./state.ts";
import { proxies, Proxy } from "./walls/proxy.ts";
import { outlines } from "./walls/outlines.ts";

/** The force in world units of a unit impulse. What is lighter than its proxy gets its share. */
function forceUnit(proxy: Proxy, inverseMass: f64): f64 {
  return min(solver.mass, 1 / (inverseMass * proxy.mass)) * solver.length / solver.time / solver.dt;
}

function pushBody(proxy: Proxy, body: Body): void {
  const force = forceUnit(proxy, body.inverseMass), length = solver.length;
  const inertia = min(solver.mass * length * length, 1 / (body.inverseInertia * proxy.inertia));
  body.forceX += orZero(proxy.impulseX * force);
  body.forceY += orZero(proxy.impulseY * force);
  body.torque += orZero(proxy.impulseSpin * inertia / solver.time / solver.dt);
}

/** Applies the forces and makes the forecasts. It ends the use of scratch memory. */
export function handOver(): void {
  for (let i = 0; i < outlines.count; i++) outlines.at(i).finish();
  for (let i = 1; i < proxies.count; i++) {
    const proxy = proxies.at(i), body = proxy.body;
    if (!body || proxy.depth != 0) continue;
    const forecast = forecasts.at(body.proxyIndex = forecasts.count++);
    forecast.copy(proxy);
    forecast.x *= solver.length;
    forecast.y *= solver.length;
    forecast.body = body;
    forecast.isWet = proxy.isWet;
    forecast.sleeps = proxy.sleeps;
    if (proxy.isWet) pushBody(proxy, body);
  }
  // They lie in scratch memory, which is about to be overwritten.
  proxies.count = 0;
  for (let i = 0; i < forecasts.count; i++) if (forecasts.at(i).isWet) wake(forecasts.at(i).body);
}

/** Puts the bodies to sleep whose pools have fallen asleep, or they would sink. */
export function sleepBodies(): void {
  for (let i = 0; i < forecasts.count; i++) {
    const forecast = forecasts.at(i), body = forecast.body;
    if (forecast.sleeps && forecast.isWet && body.awake) putToSleep(body);
  }
}
