import random

import pytest
import synthetic
from blendcheck_reports.case import Case
from blendcheck_reports.grouping import group_failures

RECORDS = list(synthetic.matrix(3 * 5 * 675))


def has(**wanted):
    def test(record):
        known = {**record["traits"], "api": record["api"]}
        return all(known[key] in values.split() for key, values in wanted.items())

    return test


def groups_of(*bugs):
    """A bug is a test of a record, or that and the keys of its failures."""
    bugs = [bug if isinstance(bug, tuple) else (bug, {}) for bug in bugs]

    def result(record):
        for is_hit, changes in bugs:
            if is_hit(record):
                return synthetic.failed(record, **changes)
        return record

    return group_failures(Case.from_record(result(record)) for record in RECORDS)


@pytest.mark.parametrize(
    "cause",
    [
        {"src": "src_alpha_saturate"},
        {"api": "es2"},
        {"dst": "dst_color", "equation": "subtract"},
        {"src": "one", "format": "rgb565", "api": "gl"},
    ],
)
def test_one_bug_is_one_group_named_by_its_cause(cause):
    [group] = groups_of(has(**cause))
    assert group.shared == {key: [value] for key, value in cause.items()}
    assert group.passing == 0


def test_title_reads_as_a_sentence():
    [group] = groups_of(has(src="src_alpha_saturate"))
    assert group.title == (
        "675 failures all have SRC_ALPHA_SATURATE as the source factor"
    )


def test_a_bug_that_shows_in_half_its_cases_is_still_one_group():
    rng = random.Random(1)
    [group] = groups_of(lambda r: has(dst="src_color")(r) and rng.random() < 0.5)
    assert group.shared == {"dst": ["src_color"]}
    assert group.passing + len(group.cases) == 675


def test_two_bugs_are_two_groups():
    groups = groups_of(has(src="dst_alpha"), has(dst="one", equation="add"))
    assert [group.shared for group in groups] == [
        {"src": ["dst_alpha"]},
        {"dst": ["one"], "equation": ["add"]},
    ]


def test_one_bug_on_two_formats_is_one_group():
    [group] = groups_of(has(src="one", dst="one", format="rgb565 rgb10_a2"))
    assert group.shared["src"] == group.shared["dst"] == ["one"]


def test_a_bug_in_the_constant_colour_spans_its_four_factors():
    [group] = groups_of(lambda record: "constant" in record["name"])
    assert group.cause == "a factor that reads the constant colour"


def test_the_api_and_the_family_are_places_in_the_title():
    [group] = groups_of(has(api="es2"))
    assert group.title == "2,025 failures are all on the es2 API"
    [group] = groups_of(has(api="es2", dst="one"))
    assert group.title.startswith("135 failures on the es2 API all have ONE as")


def test_a_word_of_the_name_stands_in_where_no_trait_fits():
    names = [f"{api}.format.r8.cleared" for api in synthetic.APIS]
    records = [*RECORDS, *(synthetic.failed(synthetic.case(name)) for name in names)]
    records += [synthetic.case(f"gl.format.r8.other{n}") for n in range(50)]
    [group] = group_failures(map(Case.from_record, records))
    assert group.shared == {"name": ["cleared"]}


def title_of(failing, passing=()):
    """Each argument lists the changes to a record; together they join RECORDS."""
    records = [
        synthetic.failed(synthetic.case(f"gl.blend.bad{n}"), **changes)
        for n, changes in enumerate(failing)
    ]
    records += [synthetic.case(f"gl.blend.ok{n}", **c) for n, c in enumerate(passing)]
    [group] = group_failures(map(Case.from_record, [*RECORDS, *records]))
    return group.title


@pytest.mark.parametrize(
    "event, phrase",
    [
        ("clear.scissor_test", "a glClear under the scissor test"),
        ("disable.blend", "BLEND disabled between draws"),
        ("change.blend_color", "a change of the blend colour between draws"),
        ("write.zero.one", "depth or stencil with the blend factors (ZERO, ONE)"),
        ("write.masked", "depth or stencil with all colour masked"),
    ],
)
def test_an_earlier_step_can_be_the_cause(event, phrase):
    bystanders = ["change.shader", "write.one.one"]
    title = title_of([{"events": [*bystanders, event]}] * 6, [{"events": bystanders}])
    assert title.startswith("6 failures all have") and title.endswith(phrase)


def test_a_bug_in_every_blended_depth_write_spans_its_factors():
    events = ["write.one.one", "write.zero.one", "write.one.zero"] * 2
    assert title_of([{"events": [event]} for event in events]).endswith("blending on")


def test_the_format_of_another_draw_buffer_can_be_the_cause():
    def on(*formats):
        return {"traits": {"format": formats[-1]}, "target": {"formats": [*formats]}}

    failing = [on("r8"), on("r8", "rgba8"), on("r8", "rgb565")]
    assert title_of(failing) == "3 failures all have the format R8"


def test_the_title_says_when_reads_hide_every_failure():
    hidden = {"events": ["enable.fog"], "finding": {"straight_only": True}}
    assert title_of([hidden] * 3).endswith(", only with no read between passes")
    assert title_of([hidden, hidden, {"events": ["enable.fog"]}]).endswith("draws")


def test_what_else_sets_a_group_apart_is_listed_once_and_rarest_first():
    traits = {"format": "rgba8", "fog": "exp", "depth_func": "less", "dst": "one"}
    records = [
        synthetic.failed(synthetic.case(f"gl.blend.bad{n}", traits=traits))
        for n in range(3)
    ]
    records.append(synthetic.case("gl.blend.ok", traits={"depth_func": "less"}))
    [group] = group_failures(map(Case.from_record, [*RECORDS, *records]))
    assert group.cause == "EXP fog"
    assert group.also == "the depth function LESS and ONE as the destination factor"


def test_what_most_passing_cases_have_is_no_suspect():
    [group] = groups_of(has(src="src_alpha_saturate"))
    assert group.suspects == []


def test_scattered_failures_get_no_invented_cause():
    names = {record["name"] for record in random.Random(2).sample(RECORDS, 12)}
    [group] = groups_of(lambda record: record["name"] in names)
    assert group.shared == {}
    assert {case.name for case in group.cases} == names


def test_when_everything_fails_the_rule_is_the_group():
    [group] = groups_of(lambda record: True)
    assert group.title == "10,125 failures under the rule “blend”"


def test_new_failures_come_before_larger_known_ones():
    groups = groups_of(
        (has(api="gl"), {"outcome": "ExpectedFail"}),
        (has(api="es1"), {"status": "Warn"}),
        (has(src="one", dst="zero"), {"status": "Crash"}),
    )
    assert [group.standing for group in groups] == ["new", "warning", "known"]
    assert groups[0].title.startswith("27 crashes all have ONE as the source factor")


def test_a_passing_run_has_no_groups():
    assert groups_of() == []
