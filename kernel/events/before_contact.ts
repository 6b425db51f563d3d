// Asks the "beforeContact" handlers about exactly those shapes that push on each other.
//
// Only solving tells which those are. So the step is solved on trial, and put back to its start for
// the handlers. If they change nothing the trial stands, bit for bit. Otherwise it is solved again,
// which may bring other shapes together.
import { Records, STACK_BYTES } from "../core/collections.ts";
import { max, min } from "../core/math.ts";
import { addContactEdge, addJointEdges, clearGraph, contactEdges } from "../dynamics/graph.ts";
import { findIslands } from "../dynamics/islands.ts";
import { addCcdCandidate } from "../dynamics/motion.ts";
import { reserveForSolver, solve } from "../solver/solve.ts";
import { ASKING_WORK, MAX_ASKING_ROUNDS, MAX_ORDERED_QUESTIONS } from "../tuning.ts";
import { MIN_ASKING_ROUNDS } from "../tuning.ts";
import { Body } from "../world/body.ts";
import { Contact, Verdict } from "../world/contact.ts";
import { awakeBodies, awakeContacts, world } from "../world/world.ts";
import { exchangeCheckpoint, saveCheckpoint } from "./checkpoint.ts";
import { closingOf } from "./closings.ts";
import { contactEnds, contactStarts, locateFrom } from "./events.ts";
import { ask, isLoaded, isUndecided, questionAbout } from "./verdicts.ts";

/** An undecided contact that pushed in the trial. */
@unmanaged
export class Question {
  contact: Contact;
  /** The root of its island. */
  island: Body;
  /** When it began to push, in seconds from the start of the step. Infinite once it is dealt with. */
  time: f32;
  speed: f32;
  share: f32;
}

const questions = changetype<Records<Question>>(memory.data(STACK_BYTES));
let hasSatOut = false;

function contactAt(edge: i32): Contact {
  return changetype<Contact>(contactEdges.edge(edge).item);
}

/** What was pushing before a handler subscribed is not asked about. */
function countUndecided(): i32 {
  let count = 0;
  for (let i = 0; i < contactEdges.length; i++) {
    const contact = contactAt(i);
    if (!isUndecided(contact)) continue;
    if (isLoaded(contact)) contact.verdict = <u8> Verdict.Usual;
    else count++;
  }
  return count;
}

function findQuestions(most: i32): void {
  questions.start(most);
  for (let i = 0; i < contactEdges.length; i++) {
    const contact = contactAt(i);
    if (!isUndecided(contact)) continue;
    // An overlap is pushed apart with no impulse.
    const overlaps = contact.gap1 < 0 || (contact.count == 2 && contact.gap2 < 0);
    if (!overlaps && !(contact.impulse > 0)) continue;
    const question = questions.add(), closing = closingOf(contact);
    question.contact = contact;
    question.island = (contact.bodyB.dynamic ? contact.bodyB : contact.bodyA).island.root;
    question.time = closing ? closing.time : <f32> world.dt;
    question.speed = closing ? closing.speed : 0;
    question.share = closing ? closing.share : contact.count == 2 ? 0.5 : 0;
  }
}

function earliestQuestion(): Question {
  let earliest = questions.item(0);
  for (let i = 1; i < questions.length; i++) {
    if (questions.item(i).time < earliest.time) earliest = questions.item(i);
  }
  return earliest;
}

/** Asks a question, and tells whether the answer changes anything. */
function changesTrial(question: Question): bool {
  const contact = question.contact, a = contact.bodyA, b = contact.bodyB;
  const time = question.time;
  question.time = Infinity;
  if (contact.verdict != Verdict.None) return false;
  // The slower body has the better guess of where they meet.
  const isA = abs(a.predictedX) + abs(a.predictedY) <= abs(b.predictedX) + abs(b.predictedY);
  const body = isA ? a : b, made = questionAbout(contact, question.speed);
  const ahead = question.speed > 0 ? time / world.dt : 0;
  const x = body.x + ahead * body.predictedX, y = body.y + ahead * body.predictedY;
  locateFrom(made, contact, question.share, isA, x, y);
  ask(contact);
  return contact.verdict != Verdict.Usual;
}

/**
 * Asks the questions, and tells whether any answer changes anything. If `inOrder`, a change puts off
 * the later questions of its island: without the bounce that they follow from, they may not arise.
 */
function askQuestions(inOrder: bool): bool {
  let isChanged = false;
  for (let i = 0; i < questions.length; i++) {
    const question = inOrder ? earliestQuestion() : questions.item(i);
    if (question.time == Infinity || !changesTrial(question)) continue;
    isChanged = true;
    for (let j = 0; inOrder && j < questions.length; j++) {
      if (questions.item(j).island == question.island) questions.item(j).time = Infinity;
    }
  }
  return isChanged;
}

/** If it is `final`, what is still undecided sits this step out, and is left to CCD or the next. */
function rebuildGraph(final: bool): void {
  clearGraph();
  hasSatOut = final;
  for (let i = 0; i < awakeContacts.count; i++) {
    const contact = awakeContacts.at(i);
    if (final && contact.count > 0 && isUndecided(contact)) {
      contact.count = 0;
      contact.expire();
    }
    if (contact.count > 0) addContactEdge(contact, contact.bodyA, contact.bodyB);
  }
  addJointEdges();
}

/** Solves the step, with the contacts as the handlers want them. */
export function solveAndAsk(): void {
  const affordable = ASKING_WORK / (awakeBodies.count + contactEdges.length + 1);
  const rounds = min(max(affordable, MIN_ASKING_ROUNDS), MAX_ASKING_ROUNDS);
  const starts = contactStarts.count, ends = contactEnds.count;
  for (let round = 1;; round++) {
    const undecided = countUndecided();
    if (undecided > 0) saveCheckpoint();
    reserveForSolver();
    solve(findIslands());
    if (undecided == 0) return;
    findQuestions(undecided);
    if (questions.length == 0) return;
    exchangeCheckpoint();
    const inOrder = round < rounds - 1 && questions.length <= MAX_ORDERED_QUESTIONS;
    if (!askQuestions(inOrder)) return exchangeCheckpoint();
    contactStarts.count = starts;
    contactEnds.count = ends;
    rebuildGraph(round == rounds);
  }
}

/** Has CCD look at the contacts that sat out the step, since nothing else has held them. */
export function sweepUndecided(): void {
  for (let i = 0; hasSatOut && i < awakeContacts.count; i++) {
    const contact = awakeContacts.at(i);
    if (!isUndecided(contact)) continue;
    addCcdCandidate(contact.bodyB.dynamic ? contact.bodyB : contact.bodyA);
  }
  hasSatOut = false;
}
