"""The annealer's tuning values, found on paths and rings at ratios 3 to 64.

Those of a move are compiled into it: after changing one, touch moves.py so that numba recompiles.
"""

# What a move lifts: a piece, a block or its side, and otherwise an ADM.
LIFT_PIECE, LIFT_BLOCK = 0.4, 0.04
# The chances of lifting the piece's whole demand, only a part of it, or another ADM at its node.
LIFT_DEMAND, LIFT_PART, LIFT_MORE = 0.04, 0.1, 0.06
# The chance that all that was lifted goes onto one block.
ONTO_ONE_BLOCK = 0.08
# A place is scored in ADMs, with noise, and with these penalties for what it leaves to be done.
NOISE, NEW_BLOCK, PUSH, SPLIT = 0.3, 0.35, 0.55, 0.8
# The chances of splitting a piece that could push, and of pushing off no more than the excess.
SPLIT_RATHER, PUSH_PART = 0.1, 0.4
MAX_PUSHES = 2
# Of the blocks at a node, how many are looked at, and how many that lack the other end are tried.
MAX_SCANNED, MAX_ONE_END_TRIALS = 128, 3
# Copying this many pieces costs about as much as a move. For each one more, copies are so many
# steps further apart: a large one also empties the processor's cache.
CHEAP_COPY, COPY_SPACING = 2000, 8

# The chances of lifting each whole circuit of a piece's pair, and a piece from the pool.
LIFT_CIRCUIT, LIFT_POOLED = 0.6, 0.3
# A pooled piece costs the penalty, and this many times more for each full wavelength of units.
POOL_UNITS = 4.0
# The penalty, in ADMs, and its change at each move.
MIN_PENALTY, MAX_PENALTY = 0.5, 20.0
PENALTY_RISE, PENALTY_FALL = 1.00002, 0.99998
# Its rise until the grooming is complete for the first time.
FIRST_PENALTY_RISE = 1.0002
# The chance that a run divides the wavelengths among the parts afresh.
REALLOT = 0.3
# For so many rounds, some runs start from a grooming with too many wavelengths.
OVER_LIMIT_ROUNDS = 7

STEPS_PER_WORK = 220_000_000
# About 10 ms, after which the clock, the bound and Ctrl-C are looked at.
SLICE = 2_000_000
# Full wavelengths of one demand are not always best left alone, so a few copies may change.
MAX_COPIES = 2
# These bound the memory of a run, and the shifts of one move.
MAX_ADM_CELLS, MAX_SHIFTS = 3_000_000, 400

# Temperatures, in ADMs. Every other long run starts hot enough to forget where it came from.
WARM, HOT, COLD = 0.19, 0.30, 0.10
# The length of the first round's runs, and by how much each round's are longer.
FIRST_WORK_PER_PIECE, GROWTH = 2e-5, 3
# Past this length, times the square of the pieces, a run gains less than another run would.
LONGEST_WORK = 3e-4
# The runs of a round under a work budget must not depend on the cores. Short of ample work, one
# long run beats several short ones.
REPEATABLE_RUNS, AMPLE_WORK_PER_PIECE = 4, 2e-3
# Each run has its own copy of the grooming: this bounds the memory on a machine of many cores.
MAX_PIECES_AT_ONCE = 200_000

# The search over node sets. After changing what its moves use, touch covering/moves.py.
# Of 100 moves, those below each number add a node, drop one, swap one, or pass one to another set.
# The others exchange nodes between two sets.
ADD, DROP, SWAP, PASS = 10, 15, 45, 70
# An uncovered demand costs at least this many ADMs, and so many more if it is of the mean size.
WEIGHT, WEIGHT_BY_SIZE = 0.5, 1.35
# Every so many moves its weight rises, and that of a covered one loses a share of what it gained.
REWEIGH_EVERY, WEIGHT_RISE, WEIGHT_DECAY = 2000, 0.05, 0.001
# The first and the least cost of a mean demand's worth of pooled units; the most for one unit.
UNIT_PENALTY, MIN_UNIT_PENALTY, MAX_UNIT_PENALTY = 1.0, 0.3, 1.5
UNIT_PENALTY_CHANGE = 0.02
# On a path, the search for a chain gives up after so many sets.
CHAIN_SETS = 40
# There one move in so many tries the whole pool again. A move whose like has failed f times in a
# row is tried with the chance PATIENCE / (PATIENCE + f).
RETRY_POOL_EVERY, PATIENCE, MAX_FAILURES = 10, 10, 100
# The empty sets that a run starts with, and its temperatures.
SPARE_SETS = 3
SETS_WARM, SETS_HOT, SETS_COLD = 0.17, 0.21, 0.09
# So many of its steps take as long as one of the annealer's.
SET_STEPS = 4
# A run has so many windows, and hands on the best grooming from this share of each onwards.
WINDOWS, WINDOW_SETTLES = 16, 0.7
# Below so many demands it is not worth compiling; above so many blocks, windows see too little.
MIN_SET_DEMANDS, MAX_SET_BLOCKS = 80, 400
# Below this ratio, moving pieces does as well or better.
MIN_SET_RATIO = 12
# From so many demands for each ADM it has every other run, and from so many all of them.
SETS_COMPETE, SETS_WIN = 1.15, 1.5
