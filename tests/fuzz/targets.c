#include "fuzz/targets.h"

#include "base/hash.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "cli/phase_runs.h"
#include "fuzz/uses.h"
#include "game/rules/rules_file.h"
#include "gen/experiment/layout_file.h"
#include "gen/mission/mission.h"
#include "gen/mission/rule_book.h"
#include "gen/templates/templates.h"
#include "level/formats/level_file.h"
#include "level/formats/level_json.h"
#include "level/formats/share_code.h"
#include "level/tiled/tiled.h"
#include "record/playback.h"
#include "record/report/report.h"
#include "record/save.h"
#include "record/verify.h"
#include "support/check.h"
#include "ui/settings.h"
#include "workbench/document.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Recipes find the input under this name, since its folder is laid over the data. */
#define INPUT "input.json"
#define RECIPE_OF(layout, structure)                                                                         \
    "{\"format\": \"" RECIPE_FORMAT "\", \"version\": 1, \"name\": \"fuzz\", \"layout\": " layout            \
    ", \"structure\": {\"stage\": \"" structure "\"}, \"populate\": {\"stage\": \"paced\"}}"

static void read_level(const Rig *rig)
{
    use_level(level_read_any(rig->input.text, NULL), &rig->rules);
    level_free(layout_load(rig->input.text, NULL));
}

static void read_tiled(const Rig *rig)
{
    cJSON *map = json_load(rig->input.text, NULL);
    if (map && tiled_is_author_of(map))
        use_level(level_from_tiled(map, rig->input.text, NULL), &rig->rules);
    cJSON_Delete(map);
}

static void append_digits(Text *code, uint64_t value, int count)
{
    static const char digits[] = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    for (int i = 0; i < count; i++, value /= sizeof digits - 1)
        text_append_bytes(code, &digits[value % (sizeof digits - 1)], 1);
}

/* Gives the groups of a damaged code the count and the checksum that let them through to the decoder. */
static char *seal(const char *damaged)
{
    enum { COUNT_DIGITS = 4, HEAD = 7 + COUNT_DIGITS, GROUP_DIGITS = 11, CHECK_DIGITS = 6, CHECK_BITS = 35 };
    size_t length = strlen(damaged);
    size_t groups = length > HEAD ? (length - HEAD) / GROUP_DIGITS : 0;
    Text code = {0};
    text_append(&code, "Delve1x");
    append_digits(&code, groups, COUNT_DIGITS);
    for (size_t i = HEAD; i < HEAD + groups * GROUP_DIGITS; i++) {
        char letter = damaged[i];
        if ((letter >= '0' && letter <= '9') || ((letter | ' ') >= 'a' && (letter | ' ') <= 'z'))
            text_append_bytes(&code, &letter, 1);
        else
            append_digits(&code, (uint8_t)letter, 1);
    }
    uint64_t hash = 0;
    for (int i = 0; i < code.length; i++)
        hash = hash_add(hash, (uint8_t)code.chars[i]);
    append_digits(&code, hash & ((UINT64_C(1) << CHECK_BITS) - 1), CHECK_DIGITS);
    return code.chars;
}

static void read_share_code(const Rig *rig)
{
    char *text = file_read_text(rig->input.text, NULL);
    if (!text)
        return;
    Level *level = share_code_read(text, NULL);
    if (!level) {
        Error error = {{0}};
        char *sealed = seal(text);
        level = share_code_read(sealed, &error);
        PROMISED(level || strncmp(error.message, "the share code: ", 16) == 0, error);
        free(sealed);
    }
    use_level(level, &rig->rules);
    free(text);
}

static void read_recipe(const Rig *rig)
{
    use_recipe(recipe_load(rig->data, rig->input.text, NULL));
}

static void generate_with(const Rig *rig, const char *recipe)
{
    cJSON *document = json_parse(recipe, NULL);
    Error error = {{0}};
    Recipe *read = recipe_from_json(document, rig->data, &error);
    PROMISED(read || !strstr(error.message, "unknown"), error);
    use_recipe(read);
    cJSON_Delete(document);
}

static void read_grammar(const Rig *rig)
{
    rule_book_free(rule_book_load(rig->data, INPUT, NULL));
    Grammar *grammar = grammar_load(rig->data, INPUT, NULL);
    Mission mission;
    if (grammar && mission_grow(grammar, MOST_TASKS, &(Random){0}, &mission, NULL)) {
        cJSON_Delete(mission_to_json(grammar, &mission));
        free(mission_to_dot(grammar, &mission));
        generate_with(rig, RECIPE_OF("{\"stage\": \"mission\", \"grammar\": \"" INPUT "\"}", "as-built"));
    }
    free(grammar);
}

static void read_templates(const Rig *rig)
{
    Templates *library = templates_load(rig->data, INPUT, NULL);
    if (library) {
        generate_with(rig, RECIPE_OF("{\"stage\": \"mission\", \"templates\": \"" INPUT "\"}", "as-built"));
        generate_with(rig,
                      RECIPE_OF("{\"stage\": \"placed-rooms\", \"rooms\": 8, \"templates\": \"" INPUT "\"}",
                                "as-built"));
    }
    free(library);
}

static void run_phase_briefly(const Rig *rig, Phase phase, PhaseConfig config)
{
    config.generations = 1;
    config.population = int_min(config.population, 4);
    config.width = int_min(config.width, 12);
    config.height = int_min(config.height, 12);
    Level *input = layout_load(TESTS_DIR "/levels/ok-two-keys.json", NULL);
    Findings findings = findings_new();
    phase_run(phase, &config, input, &(ExperimentRun){1, 1, rig->data, .findings = &findings}, NULL);
    findings_free(&findings);
    level_free(input);
}

static void read_config(const Rig *rig)
{
    for (Phase phase = PHASE_LE; phase < PHASE_COUNT; phase++) {
        PhaseConfig config;
        if (!phase_config_load(phase, rig->input.text, &config, NULL))
            continue;
        Text text = {0};
        phase_config_write(phase, &config, &text);
        free(text.chars);
        run_phase_briefly(rig, phase, config);
    }
}

/* Plays with the input in place of the shipped file of its format. */
static void use_rules(const Rig *rig, const cJSON *document)
{
    cJSON *whole = rules_to_json(&rig->rules);
    const cJSON *part = cJSON_GetArrayItem(whole, names_find(RULES_FORMATS, json_format(document)));
    char *name = text_clone(part->string);
    cJSON_ReplaceItemInObject(whole, name, cJSON_Duplicate(document, true));
    free(name);
    Rules rules;
    if (rules_from_json(whole, &rules, NULL)) {
        use_level(level_load(TESTS_DIR "/levels/duel.json", NULL), &rules);
        use_level(level_load(TESTS_DIR "/levels/gallery.json", NULL), &rules);
    }
    cJSON_Delete(whole);
}

/* A save, or any other document that has no target of its own. */
static void read_save(const Rig *rig)
{
    cJSON *document = json_load(rig->input.text, NULL);
    if (!document)
        return;
    const char *format = json_format(document);
    if (text_same_name(format, SAVE_FORMAT))
        use_run(save_from_json(document, &(RunLabel){0}, NULL));
    else if (text_same_name(format, SETTINGS_FORMAT))
        settings_from_json(document, &(Settings){0}, NULL);
    else if (document_check(document, rig->data, NULL) && names_find(RULES_FORMATS, format) >= 0)
        use_rules(rig, document);
    cJSON_Delete(document);
}

static void watch(const Recording *recording)
{
    Playback playback = playback_new(recording);
    Events events = {0};
    View view = {0};
    while (playback.step < recording->step_count - 1) {
        events.count = 0;
        playback_advance(&playback, &events);
        playback_view(&playback, &view, playback.step % 2 == 0);
    }
    playback_seek(&playback, recording->step_count / 2);
    playback_find(&playback, LANDMARK_DEATH, 1);
    use_run(playback_fork(&playback, NULL));
    view_free(&view);
    events_free(&events);
    playback_free(&playback);
}

static void read_log(const Rig *rig)
{
    verify_log(rig->input.text, &(Verdict){0}, NULL);
    Recording *recording = recording_load(rig->input.text, NULL);
    if (recording)
        watch(recording);
    recording_free(recording);

    Report report = {0};
    report_add(&report, rig->input.text, NULL);
    report_read(&report, 1, NULL);
    if (report.run_count > 0) {
        free(report_sheet(&report).chars);
        free(report_page(&report, 1).chars);
    }
    report_free(&report);
}

const Target TARGETS[] = {
    {"level", read_level},     {"tiled", read_tiled},
    {"code", read_share_code}, {"recipe", read_recipe},
    {"grammar", read_grammar}, {"template", read_templates},
    {"config", read_config},   {"save", read_save},
    {"log", read_log},         {0},
};

Rig *rig_new(void)
{
    Rig *rig = memory_new(1, sizeof *rig);
    rig->folder = scratch_folder();
    rig->input = path_join(rig->folder.text, INPUT);
    rig->data = (DataFolders){shipped_data().shipped, rig->folder.text};
    Error error = {{0}};
    PROMISED(rules_load(rig->data, &rig->rules, &error), error);
    return rig;
}

void rig_free(Rig *rig)
{
    scratch_remove(rig->folder.text);
    free(rig);
}

void target_run(const Target *target, const Rig *rig, const void *bytes, size_t count)
{
    Error error = {{0}};
    PROMISED(file_write(rig->input.text, bytes, count, &error), error);
    target->read(rig);
    remove(rig->input.text);
}
