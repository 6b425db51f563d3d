// Every tuning constant of the rigid-body step. No unit of length is built in: a length is in
// "sizes", multiples of the size of the smaller shape involved (the radius of a disc, or half the
// side of a square).

// ---- Range

/** The largest coordinate, angle or speed. Its square must fit a 32-bit float. */
export const MAX_COORDINATE = 1e15;

// ---- Broad phase

/** The margin of a new fat AABB, in sizes. More finds pairs less often, but finds more of them. */
export const AABB_MARGIN: f32 = 0.2;
/** The margin of a proxy, in sizes. A body that has moved less than this is not measured again. */
export const PROXY_MARGIN: f32 = 0.04;
/** A new fat AABB also covers this many more steps of the present motion, up to so many sizes. */
export const AABB_STEPS_AHEAD: f32 = 6.0, AABB_MAX_AHEAD: f32 = 2.5;
/** What moves by more than this many sizes a step has no such look-ahead. */
export const AABB_MAX_SPEED: f32 = 1.5;
/**
 * A tree that has changed is rebuilt after this many visits of nodes for each shape. A build costs
 * about a tenth of that, and a tree that motion has spoilt gets there sooner.
 */
export const VISITS_PER_BUILD: f64 = 70;
/** So many contacts outgrow the cache. They are sorted when this share of them is new. */
export const CACHED_CONTACTS = 2048, SORT_TURNOVER = 0.5;

// ---- Narrow phase

/** Shapes this near are touching, in sizes. It is too little to see, and far above rounding. */
export const LINEAR_SLOP: f32 = 1e-3;
/** Touching shapes have parted at this distance, in sizes, so that jitter makes no events. */
export const PARTING_DISTANCE: f32 = 0.02;
/** Shapes this near get a speculative contact, in sizes, in case something pushes them together. */
export const SPECULATIVE_MARGIN: f32 = 0.04;
/** A manifold is kept until the drift of its shapes, summed over the steps, is this many sizes. */
export const MANIFOLD_REUSE: f32 = 0.02;
/** B's face is the reference only if it beats A's by this many sizes, so that ties do not flicker. */
export const FACE_BIAS = 0.002;
/** A one-way body holds what comes within about 75° of its direction: this is the cosine. */
export const ONE_WAY_COSINE = 0.25;
/** Shapes that overlap by more than this many sizes are past the surface of a one-way body. */
export const ONE_WAY_DEPTH = 0.1;
/** A contact within this many sizes of a corner may be at an internal edge. It exceeds any sinking. */
export const CORNER_DISTANCE = 0.2;
/** Pieces of dynamic bodies that overlap by this many sizes have sunk in. A load never does that. */
export const SUNK_DEPTH = 0.05;
/** Shapes within this many sizes of each other are flush, as tiles with rounded positions are. */
export const FLUSH_DISTANCE = 0.01;
/** A body with less than this share of a contact's inverse mass keeps to its predicted motion. */
export const UNYIELDING: f32 = 0.005;

// ---- Events

/** A hit is faster than this many sizes a second, and than a fall from this many sizes. */
export const HIT_SPEED: f32 = 0.1, HIT_DROP = 0.04;
/** What slides or rolls on a surface takes a bend of up to 15° with no hit: this is the tangent. */
export const SMOOTH_BEND = 0.27;
/** Normals within 25° are the same, for a warm start and for one impact: this is the cosine. */
export const SAME_NORMAL: f32 = 0.9;
/** For "beforeContact", a step is solved anew until that has cost this many bodies and contacts. */
export const ASKING_WORK = 50_000, MIN_ASKING_ROUNDS = 4, MAX_ASKING_ROUNDS = 64;
/** Up to this many new contacts of a step are asked about in the order of time. */
export const MAX_ORDERED_QUESTIONS = 32;

/** Contacts are fetched from memory this many at a time, which fits the first cache. */
export const PREFETCHED = 64;

// ---- Queries

/** A shape that starts a cast no deeper than this many sizes in another is resting on it. */
export const RESTING_DEPTH = 0.05;

// ---- Continuous collision detection

/** A body that ends this many sizes from its predicted pose may have tunnelled. */
export const CCD_DISTANCE: f32 = 0.5;
/** A body that starts this many sizes deep in a wall is swept however little it moves. */
export const CRUSH_DEPTH = 0.25;
/** A body that has bounced misses what it grazes by under this many sizes in the rest of the step. */
export const MISSED_BOUNCE_DEPTH = 0.04;
/** Overlap that deepens by this many sizes in a step is tunnelling. Two dynamic bodies may sink more. */
export const CCD_DEPTH: f32 = 0.25, CCD_YIELDING_DEPTH: f32 = 0.75;
/** Clamping one body can make another tunnel. This many rounds follow that up. */
export const CCD_ROUNDS = 7;
/** The most bodies of a jointed figure that are clamped together, and the passes that close it. */
export const CCD_MAX_FIGURE = 16, CCD_CLOSING_PASSES = 16;
/** The most steps of conservative advancement. Only a very fast spin needs as many. */
export const TOI_MAX_ITERATIONS = 200;
/** A step of advancement may always turn a tip by this many sizes, or a spin would need too many. */
export const TOI_MIN_ARC = 0.2;
/** Against something thick, a sliver counts as at least as thick as this share of its reach. */
export const TOI_MIN_THICKNESS: f32 = 0.02;

// ---- Impulses of events

/** What follows a first touch within this many steps is part of its impact. */
export const IMPACT_STEPS = 8.0;

// ---- Sleep

/** For how many seconds a whole island must be slow. It outlasts the turn of a slow swing. */
export const SLEEP_TIME: f32 = 0.5;
/** Slow is less than this many sizes a second, and than what gravity adds in this many seconds. */
export const SLEEP_SPEED = 0.04, SLEEP_FALL_TIME = 0.004;
/** A body that gains this share of the slow speed is starting to move, as a toppling one is. */
export const SLEEP_SPEED_GAIN = 0.05;
/** A body that nothing holds must be this share of slow, or sleep would take its momentum. */
export const SLEEP_DRIFT_SPEED = 0.002;

// ---- Substeps

/** Substeps a second, and the fewest and most in a step. The softness below is for this rate. */
export const SUBSTEP_RATE = 240.0, MIN_SUBSTEPS = 4.0, MAX_SUBSTEPS = 64.0;
/** Islands are solved in partitions of about this cost, whose batches fit a 512 kB cache. */
export const PARTITION_COST = 4096;
/** Colours take turns on stretches of this many constraints, whose bodies stay in the cache. */
export const COLOR_STRETCH = 2048;
/** An island of this cost, which is a pile of some 130 bodies, is a crowd. */
export const CROWD_COST = 1024;

// ---- Soft constraints
//
// A soft constraint is a spring of frequency f and damping ratio ζ. With w = 2π·f / SUBSTEP_RATE it
// undoes the share w / (2ζ + w) of its error in a substep, its bias rate, and drops the share
// 1 / (1 + 2ζ·w + w²) of its accumulated impulse, its impulse scale. Shorter substeps keep these
// shares, and so are stiffer.

/** In Hz. A box sinks 1/7,000 of its size for each weight on it. Above 55, deep piles sway for ever. */
const CONTACT_FREQUENCY = 44.0, CONTACT_DAMPING_RATIO = 13.5;
/**
 * In Hz. The slowest sway of a structure dies down only if w² is less than the passes in a substep:
 * an error of position feeds the warm start late, and each pass damps it. For two that is 54 Hz,
 * and a little more in a figure that is too short to have a slow sway.
 */
const JOINT_FREQUENCY = 60.0, JOINT_DAMPING_RATIO = 2.63;
/** A figure that costs more than a ragdoll, or has uneven masses, bears many weights on a joint. */
export const LIGHT_FIGURE_COST = 10;
/** Its joints are stiffer, and have more passes. With four, redundant trusses hold to about 90 Hz. */
const LOADED_FREQUENCY = 84.0, LOADED_DAMPING_RATIO = 2.0;
export const LOADED_EXTRA_PASSES = 2;

const CONTACT_W = 2 * Math.PI * CONTACT_FREQUENCY / SUBSTEP_RATE;
const JOINT_W = 2 * Math.PI * JOINT_FREQUENCY / SUBSTEP_RATE;
const LOADED_W = 2 * Math.PI * LOADED_FREQUENCY / SUBSTEP_RATE;
export const CONTACT_BIAS_RATE = <f32> (CONTACT_W / (2 * CONTACT_DAMPING_RATIO + CONTACT_W));
export const CONTACT_IMPULSE_SCALE =
  <f32> (1 / (1 + CONTACT_W * (2 * CONTACT_DAMPING_RATIO + CONTACT_W)));
export const JOINT_BIAS_RATE = <f32> (JOINT_W / (2 * JOINT_DAMPING_RATIO + JOINT_W));
export const JOINT_IMPULSE_SCALE = <f32> (1 / (1 + JOINT_W * (2 * JOINT_DAMPING_RATIO + JOINT_W)));
export const LOADED_BIAS_RATE = <f32> (LOADED_W / (2 * LOADED_DAMPING_RATIO + LOADED_W));
export const LOADED_IMPULSE_SCALE =
  <f32> (1 / (1 + LOADED_W * (2 * LOADED_DAMPING_RATIO + LOADED_W)));

/**
 * If a load sinks a contact by this many sizes, its partition has so many more passes, unless it is
 * full. One would leave enough of that load unbalanced to shoot a light body away.
 */
export const OVERLOAD_DEPTH = 0.4, OVERLOAD_PASSES = 4;
/** Overlap is undone at up to this many sizes a second, so that bodies ease apart. */
export const PUSH_OUT_SPEED: f32 = 2.4;
/**
 * Friction drops this share of how far it is from its mean in a substep, which damps shear in a pile.
 * The mean follows it by the second share in a step, so nothing creeps under a steady load.
 */
export const FRICTION_IMPULSE_SCALE: f32 = 0.015, FRICTION_MEAN_RATE: f32 = 0.015;

/** An island recoils if its weight is less than this share of what holds it up. */
export const RECOIL_SHARE = 0.9;

// ---- Joints

/** A limit this near, in radians, has been reached. It matches `LINEAR_SLOP` at an arm of one size. */
export const ANGULAR_SLOP: f32 = 1e-3;
/** Gauss–Seidel takes an error as at most this many sizes, or radians: more is no longer linear. */
export const MAX_LINEAR_ERROR: f32 = 1, MAX_ANGULAR_ERROR: f32 = 0.5;
/**
 * A jointed body's inertia counts as at least this share of its mass times the square of its arm.
 * That changes no swing by more, and leaves 32-bit floats two digits.
 */
export const MIN_INERTIA_SHARE = 1e-5;
/** A joint's tension swings a body to and fro. Its inertia is raised to keep (ω·h)² below this. */
export const MAX_TAUT_SWING = 1.0;
/** The seconds in which that inertia falls by 1/e, once the tension has gone. */
export const TAUT_TIME = 0.25;
/** A smaller share of a coordinate's response, left by the locks before it, is all rounding. */
export const LEAST_RESPONSE: f32 = 1e-6;
/** The series for a curved path holds up to this turn in a substep, in radians. */
export const MAX_CURVING_TURN: f32 = 1;
/** A spring is explicit while 2·(ω·h)² is below this, which is up to 12 Hz. Nets stay stable too. */
export const EXPLICIT_SPRING: f32 = 0.2;
/** A spring that is this many times as hard as its mass is rigid to a 32-bit float. */
export const MAX_SPRING_HARDNESS = 1e9;
/** The share of the remaining way that a motor joint covers in a second, when force is no limit. */
export const MOTOR_JOINT_RATE = 20.0;

// ---- Restitution

/** The slowest bounce of free bodies, in sizes a second. Below it they would bounce without end. */
export const MIN_BOUNCE_SPEED = 1e-4;
/** Points of one face this near, in sizes, land flat. It exceeds the gap of an early bounce. */
export const FLAT_IMPACT = 4e-3;
/** The most turns that friction and the normal impulse of a pair take to agree. A disc needs one. */
export const FRICTION_ROUNDS = 16;
/** Other bouncy points this near, in sizes, are hit at once, so rounding cannot break a symmetry. */
export const SIMULTANEOUS = 2e-5;
/** The most bounces of one contact in a step. The solver stops what is left. */
export const MAX_BOUNCES: u8 = 250;
/** The bounces of a step may look at this many contacts, and this many more for each bouncy one. */
export const IMPACT_WORK = 1 << 19, IMPACT_WORK_EACH = 32;
/** The solver stops a bounce that a crowd's round has missed. Above this restitution that shows. */
export const ELASTIC: f32 = 0.9, CROWD_BOUNCE_ROUNDS = 6;
/** An impact in a group costs as much as looking at each of its constraints this many times. */
export const IMPACT_GROUP_WORK = 32;
/** An impact is solved to this share of its closing speed, so 100 bounces keep energy to 0.1%. */
export const IMPACT_TOLERANCE = 3e-6;

// ---- The direct solver: when

/**
 * A constraint asks for it when a pass changes its speed by this many sizes a substep, counting what
 * its softness gives. That is a fifth of a weight coming on at once, or a steady seven weights.
 */
export const DIRECT_TRIGGER = 7e-5;
/** The cost of a constraint that closes a loop, against 1 for any other: loops fill the matrix. */
export const LOOP_COST = 4;
/** The greatest cost of a group: a chain of 256 links, or a pile of 30 bodies. */
export const DIRECT_MAX_COST = 256;
/**
 * A group whose masses differ by a ratio r has its cost divided by √r / 2, up to this. It may also
 * take that many times the work.
 */
export const DIRECT_MAX_DISCOUNT = 4;
/** The cost of all groups of a step. It shrinks by half the number of constraints, to the second. */
export const DIRECT_BUDGET = 512, DIRECT_MIN_BUDGET = 64;
/** The cost of looking at a body for a group that turns out too large. */
export const DIRECT_SEARCH_COST = 1.0 / 16;
/** A search that fails is not tried again from its heavier body for a step for each so many found. */
export const DIRECT_SEARCH_RATE = 32;
/** Masses that differ by this ratio are uneven: they may ask for it even inside a large island. */
export const DIRECT_MASS_RATIO: f32 = 12;
/** For how many seconds it stays closed to even masses after its budget has run out. */
export const DIRECT_WAIT: f32 = 0.5;
/**
 * The work that one solve of a group may take, in passes over a row: this, and more for each contact
 * and joint. That is a few steps of Newton's method, which is all that a steady load needs.
 */
export const DIRECT_WORK = 200, DIRECT_CONTACT_WORK = 6, DIRECT_JOINT_WORK = 24;
/** Tumbling rubble takes far more. A group this far over is solved roughly, and then dropped. */
export const DIRECT_THRIFT = 20_000, DIRECT_MAX_DEBT = 60_000;
/** In a large island, a contact belongs to a group if it bears this share of the seed's impulse. */
export const DIRECT_LOAD_SHARE = 1e-3;

// ---- The direct solver: how

/** The error that it leaves, in sizes a substep. That is 1/200 of the speed of sleep. */
export const DIRECT_TOLERANCE = 1e-6;
/** A solution may be this many times as fast as the group was. A wedge of 7° gives as much. */
export const CRUSH_SPEED_GAIN = 8.0;
/** The warm start that it leaves may be this many times that of the last step, or of the weights. */
export const WARM_START_GROWTH = 2.0;
/**
 * A penalty is this many times the mass of the group, so a round takes off as much of the error. That
 * of a bounded row starts soft, or Newton's method would open and close contacts one at a time.
 */
export const DIRECT_PENALTY = 1e4, FIRST_PENALTY = 10.0;
/** The least softness of a penalty, over the row's own response. It leaves doubles six digits. */
export const MIN_PENALTY = 1e-10;
/** The most rounds of penalties, and steps of Newton's method in each, of which the first are whole. */
export const DIRECT_MAX_ROUNDS = 12, DIRECT_MAX_ITERATIONS = 40, DIRECT_WHOLE_STEPS = 6;
/** The most kinks that a line search passes. */
export const DIRECT_MAX_KINKS = 16;
/** A move is solved again, up to so many times, while the paths of joints turn by this many radians. */
export const DIRECT_MAX_PASSES = 4, DIRECT_PATH_TOLERANCE = 0.002;
/** The share of the energy of its motion and springs that a group may gain in a step. */
export const ENERGY_TOLERANCE = 0.002;
/** Joints are closed when they are open by this share of the slop, in up to so many steps. */
export const JOINT_TOLERANCE = 0.1, DIRECT_MAX_CORRECTIONS = 8;
/** A correction is this many times as stiff as the group's mass. A wedge then magnifies it by 5. */
export const CORRECTION_STIFFNESS = 100.0;
/** The share of an overlap that it undoes in a substep. */
export const DIRECT_PUSH_RATE = 0.2;
