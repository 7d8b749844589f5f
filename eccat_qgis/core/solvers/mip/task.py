"""Solve one task with a MIP solver: growing cores, cuts as needed, and a valid plan throughout."""

from typing import Callable, Optional

import numpy as np

from ...arrays import Array
from ...graph import is_forest
from ...problem import EXACT, Formulation, Options, Problem, good_enough
from ...progress import Clock
from ..cyclic.trees import TreeSearch
from ..forest.regret import Ceilings
from ..repair import repaired
from .adapter import Adapter
from .cuts import Cutter, cut_adrift_patches, cut_overspending
from .first_order import FirstOrder
from .formulations import BUDGET_SCALE, Model, build
from .linear import AT_MOST, Answer, Request, Row
from .piece import Piece, reduced, whole

FIRST_CORE, CORE_GROWTH = 400, 5
# The largest objective coefficient, which puts solvers' absolute tolerances far below the gap.
OBJECTIVE_SCALE = 1e5
MOST_CUT_ROUNDS, RESTARTS, LAST_ATTEMPTS = 100, 4, 12
# Cutting stops when several rounds close less than this share of the gap.
STALLED = 0.03


class Task:
    """Holds the best plan and bound of a problem that is solved as one model."""

    def __init__(
        self,
        problem: Problem,
        chosen: Array,
        bound: float,
        options: Options,
        adapter: Optional[Adapter],
        clock: Clock,
    ) -> None:
        self.problem, self.chosen, self.bound = problem, chosen, bound
        self.options, self.adapter, self.clock = options, adapter, clock
        self.least_shortfall = 0.0
        guided = (
            problem.has_cycles and not problem.coupled and options.formulation == Formulation.TIGHT
        )
        self.trees = TreeSearch(problem, options.gap, clock) if guided else None

    @property
    def value(self) -> float:
        return float(self.problem.value @ self.chosen)

    @property
    def floor(self) -> float:
        """What a plan must beat to matter. Once within the gap, any better plan is welcome."""
        floor = float(good_enough(np.array(self.value), self.options.gap))
        return floor if self.bound > floor else self.value

    @property
    def closed(self) -> bool:
        return bool(self.bound <= good_enough(np.array(self.value), self.options.gap))

    def solve(self, ceilings: Ceilings) -> None:
        if self.problem.shortfall(self.chosen) > 0:
            self._minimise_shortfall()
        if self.options.formulation == Formulation.FLOW:
            self._maximise_value(whole(self.problem), ceilings, -np.inf)
            return
        size = FIRST_CORE if not self.problem.has_cycles else self.problem.size
        while not self.clock.expired():
            floor = self.floor if self.options.presolve else -np.inf
            doubt = np.sort(ceilings.doubt[self.problem.free])[::-1]
            tied = self.bound - (self.bound - floor) * 1e-4
            cutoff = (
                max(floor, min(doubt[size], tied))
                if size < len(doubt) and self.options.presolve
                else floor
            )
            piece = reduced(self.problem, ceilings.dropped <= cutoff, ceilings.chosen <= cutoff)
            self._maximise_value(piece, ceilings, cutoff, partial=cutoff > floor)
            if self.closed or cutoff <= floor:
                return
            size *= CORE_GROWTH

    def _maximise_value(
        self, piece: Optional[Piece], ceilings: Ceilings, outside: float, partial: bool = False
    ) -> None:
        """Solve a piece, given a bound on the plans outside it."""
        if piece is None or not piece.size:
            if piece is not None:
                self._offer(piece, np.zeros(0))
            self._prove(outside)
            return
        model = self._model(piece)
        scale = OBJECTIVE_SCALE / (piece.value.max() or 1.0)
        base = float(self.problem.value @ piece.taken)
        model.linear.objective[: piece.size] = (piece.value * scale).tolist()
        self._allow_shortfall(piece, model)
        # A core is only a short cut, and must leave time for the whole.
        clock = self.clock.share(0.25 if partial else 1.0)
        plain = self.options.formulation == Formulation.FLOW or not self.options.presolve

        def request() -> Request:
            cutoff = -np.inf if plain else (self.floor - base) * scale
            allowed = 0.9 * self.options.gap
            return Request(cutoff, allowed, allowed * self.value * scale, clock.left)

        def record(answer: Answer, asked: Request) -> bool:
            inside = base + max(answer.bound, asked.cutoff) / scale
            self._prove(max(outside, inside))
            return self.closed or inside <= self.floor

        cutter = self._cutter(piece, model)
        if cutter and self._tighten(cutter, request, record, clock):
            return
        self._branch_and_cut(piece, model, cutter, request, record, clock)

    def _minimise_shortfall(self) -> None:
        problem, nothing = self.problem, np.zeros(self.problem.size, bool)
        flow = self.options.formulation == Formulation.FLOW
        piece = whole(problem) if flow else reduced(problem, nothing, nothing)
        if piece is None or not piece.size or not piece.targets:
            self.least_shortfall = problem.shortfall(self.chosen)
            return
        model = self._model(piece)
        scale = OBJECTIVE_SCALE / piece.targets.weight.max()
        for column, weight in zip(model.shortfall.tolist(), piece.targets.weight.tolist()):
            if column >= 0:
                model.linear.objective[column] = -weight * scale
        clock = self.clock.share(0.5)

        def record(answer: Answer, _: Request) -> bool:
            self.least_shortfall = max(self.least_shortfall, -answer.bound / scale)
            return problem.shortfall(self.chosen) <= self.least_shortfall + EXACT

        def request() -> Request:
            return Request(-np.inf, 0.9 * self.options.gap, 0.0, clock.left)

        self._branch_and_cut(piece, model, self._cutter(piece, model), request, record, clock)

    def _model(self, piece: Piece) -> Model:
        return self.clock.progress.await_call(lambda: build(piece, self.options.formulation))

    def _allow_shortfall(self, piece: Piece, model: Model) -> None:
        lacking = model.shortfall >= 0
        if piece.targets and lacking.any():
            scale = BUDGET_SCALE / piece.targets.weight.max()
            allowed = (self.problem.shortfall(self.chosen) + EXACT / 2) * scale
            factors = (piece.targets.weight[lacking] * scale).tolist()
            model.linear.rows.append(
                Row(model.shortfall[lacking].tolist(), factors, AT_MOST, allowed)
            )

    def _cutter(self, piece: Piece, model: Model) -> Optional[Cutter]:
        if self.options.formulation == Formulation.FLOW or is_forest(piece.links, piece.size):
            return None
        return Cutter(piece, model)

    def _tighten(
        self,
        cutter: Cutter,
        request: Callable[[], Request],
        record: Callable[[Answer, Request], bool],
        clock: Clock,
    ) -> bool:
        """Cut the relaxation, draw plans from it and fix units by it; say if that was enough."""
        piece, model, linear = cutter.piece, cutter.model, cutter.model.linear
        first_cut, relaxation = len(linear.rows), FirstOrder(linear)
        cutter.cut_short_cycles()
        whole_numbers = np.ones(len(linear.objective), bool)
        whole_numbers[model.shortfall[model.shortfall >= 0]] = False
        bounds: list[float] = []
        usual = relaxation.values
        for turn in range(MOST_CUT_ROUNDS):
            relaxed = relaxation.solve(RESTARTS, clock)
            bounds.append(min([relaxed.bound, *bounds]))
            level = self._offer(piece, relaxed.values)
            if turn % 2:
                self._search_near(level, 1)
            if record(Answer(None, relaxed.bound), request()) or clock.expired():
                return True
            slack = relaxed.bound - request().cutoff
            for column in np.flatnonzero((np.abs(relaxed.gain) > slack) & whole_numbers).tolist():
                end = linear.upper if relaxed.gain[column] > 0 else linear.lower
                linear.lower[column] = linear.upper[column] = end[column]
            relaxation.drop_idle_rows(first_cut)
            # The relaxation dodges each cut by a short detour. Cutting an average stops that.
            usual = 0.7 * usual + 0.3 * relaxed.values if turn else relaxed.values
            cuts = cutter.cut_violated(relaxed.values, clock) + cutter.cut_violated(usual, clock)
            left = self.bound - self.value
            if (
                turn >= 8
                and (bounds[-8 if cuts else -3] - bounds[-1])
                < STALLED * left * OBJECTIVE_SCALE / piece.value.max()
            ):
                break
        self._search_near(level, LAST_ATTEMPTS)
        return self.closed

    def _branch_and_cut(
        self,
        piece: Piece,
        model: Model,
        cutter: Optional[Cutter],
        request: Callable[[], Request],
        record: Callable[[Answer, Request], bool],
        clock: Clock,
    ) -> None:
        while self.adapter and not clock.expired():
            asked = request()
            answer = self.adapter.solve(model.linear, asked, clock.progress)
            if answer.values is not None:
                self._search_near(self._offer(piece, answer.values), 3)
            if record(answer, asked) or answer.values is None:
                return
            chosen = answer.values[: piece.size] > 0.5
            cuts = cut_adrift_patches(piece, model, chosen) + cut_overspending(piece, model, chosen)
            if not cuts:
                return
            if cutter:
                cutter.cut_violated(answer.values, clock)

    def _offer(self, piece: Piece, values: Array) -> Array:
        """Keep the best plan that can be made of an answer, valid or not; return its levels."""
        problem, level = self.problem, piece.taken.astype(float)
        level[piece.unit] = np.clip(values[: piece.size], 0.0, 1.0)
        self.chosen = problem.better(self.chosen, repaired(problem, level > 0.5))
        return level

    def _search_near(self, level: Array, attempts: int) -> None:
        if self.trees and not self.closed:
            self.trees.standing.chosen = self.chosen
            self.trees.follow(level, attempts)
            self.chosen = self.trees.standing.chosen

    def _prove(self, bound: float) -> None:
        # Solvers pad their bounds, but a plan that adds any value adds a whole unit's.
        problem = self.problem
        base, least = (
            problem.value @ problem.anchor,
            problem.value[problem.free & (problem.value > 0)],
        )
        bound = base if bound < base + least.min(initial=np.inf) * (1 - 1e-6) else bound
        self.bound = min(self.bound, max(bound, self.value))
