#include "cli/phase_config.h"

#include "base/file.h"
#include "base/memory.h"
#include "evolve/nsga2.h"
#include "level/level.h"

#include <string.h>

const char *const PHASE_NAMES[] = {"le", "la", "se", "sa", NULL};

enum { LE = 1 << PHASE_LE, LA = 1 << PHASE_LA, SE = 1 << PHASE_SE, SA = 1 << PHASE_SA };

typedef struct {
    unsigned phases;
    Parameter parameter;
} Variable;

#define VARIABLE(label, member) .name = (label), .offset = offsetof(PhaseConfig, member)
#define CHANCE(label, member, usual, help)                                                                   \
    {                                                                                                        \
        VARIABLE(label, member), PARAMETER_DECIMAL, 0, 1000, usual, help                                     \
    }

/* A name stands twice where its default or its range depends on the phase. */
static const Variable VARIABLES[] = {
    {LE | LA | SE | SA, {VARIABLE("Runs", runs), PARAMETER_WHOLE, 1, 1000, 10, "Independent runs"}},
    {LE, {VARIABLE("Gencount", generations), PARAMETER_WHOLE, 1, 1000000, 1500, "Generations"}},
    {SE, {VARIABLE("Gencount", generations), PARAMETER_WHOLE, 1, 10000, 20, "Generations"}},
    {LE,
     {VARIABLE("Popsize", population), PARAMETER_WHOLE, NSGA2_SMALLEST_POPULATION, NSGA2_LARGEST_POPULATION,
      100, "Maps in each generation"}},
    {LA, {VARIABLE("Popsize", population), PARAMETER_WHOLE, 1, 1000, 100, "Maps to make"}},
    {SE,
     {VARIABLE("Popsize", population), PARAMETER_WHOLE, NSGA2_SMALLEST_POPULATION, NSGA2_LARGEST_POPULATION,
      50, "Candidates in each generation"}},
    {LE | LA | SE | SA,
     {VARIABLE("Runpath", run_path), PARAMETER_FILE, .help = "The folder for results",
      .usual_file = "results"}},
    {LE, CHANCE("FloorTypeMutProb", flip_chance, 500, "Chance of flipping a tile")},
    {LE, CHANCE("JoinRoomsMutProb", join_chance, 800, "Chance of joining two rooms")},
    {LE, CHANCE("SplitRoomMutProb", split_chance, 500, "Chance of splitting a room")},
    {LE, CHANCE("RemoveRoomMutProb", remove_chance, 800, "Chance of removing a room")},
    {LE, CHANCE("FillHoleMutProb", fill_chance, 400, "Chance of filling a hole")},
    {LE, CHANCE("ExtendEdgeMutProb", extend_edge_chance, 1000, "Chance of extending an edge")},
    {LE | LA, {VARIABLE("RoomCount", rooms), PARAMETER_WHOLE, 1, 254, 20, "Rooms to aim for"}},
    {LE | LA, {VARIABLE("Width", width), PARAMETER_WHOLE, 4, 128, 30, "Of the map, in tiles"}},
    {LE | LA, {VARIABLE("Height", height), PARAMETER_WHOLE, 4, 128, 20, "Of the map, in tiles"}},
    {LE, CHANCE("WallProb", wall_chance, 500, "Chance that a tile starts as rock")},
    {SE | SA,
     {VARIABLE("InputPath", input_path), PARAMETER_FILE, .help = "A layout from -le or -la, or a level",
      .usual_file = "input.json"}},
    {SE, CHANCE("ExtendBranchMutProb", extend_branch_chance, 400, "Chance of extending a branch")},
    {SE, CHANCE("CompressBranchMutProb", compress_chance, 300, "Chance of compressing a branch")},
    {SE, CHANCE("ReplaceBranchMutProb", replace_chance, 200, "Chance of replacing a branch")},
    {SE, CHANCE("ReverseBranchMutProb", reverse_chance, 300, "Chance of reversing a branch")},
    {SE, CHANCE("ShiftStartingRoomMutProb", shift_chance, 300, "Chance of moving the start")},
    {SE | SA, CHANCE("BranchRatio", branch_share, 333, "Share of the rooms in branches")},
    {SE | SA, {VARIABLE("BranchCount", branches), PARAMETER_WHOLE, 1, 12, 3, "Locked branches"}},
    {LA | SE | SA,
     {VARIABLE("PartySize", party_size), PARAMETER_WHOLE, LEVEL_SMALLEST_PARTY, LEVEL_LARGEST_PARTY,
      LEVEL_USUAL_PARTY, "Heroes"}},
};

enum { VARIABLE_COUNT = COUNT_OF(VARIABLES) };

typedef struct {
    Phase phase;
    PhaseConfig *config;
    const char *names[VARIABLE_COUNT + 1];
    int lines[VARIABLE_COUNT]; /* where each name was set, or 0 */
} Reader;

static bool is_used(const Variable *variable, Phase phase)
{
    return variable->phases >> phase & 1U;
}

static void set_defaults(Phase phase, PhaseConfig *config)
{
    *config = (PhaseConfig){0};
    for (int i = 0; i < VARIABLE_COUNT; i++) {
        const Parameter *parameter = &VARIABLES[i].parameter;
        if (is_used(&VARIABLES[i], phase) && parameter->type == PARAMETER_FILE)
            parameter_parse(parameter, parameter->usual_file, config, NULL);
        else if (is_used(&VARIABLES[i], phase))
            parameter_put(parameter, config, parameter->usual);
    }
}

/* A comment begins with #, ; or //, at the start of a line or after a space, and outside double quotes. */
static void cut_comment(char *line)
{
    bool quoted = false;
    for (char *at = line; *at; at++) {
        quoted ^= *at == '"';
        bool after_space = at == line || at[-1] == ' ' || at[-1] == '\t';
        if (!quoted && after_space && (*at == '#' || *at == ';' || strncmp(at, "//", 2) == 0)) {
            *at = '\0';
            return;
        }
    }
}

static char *unquote(char *value)
{
    size_t length = strlen(value);
    if (length < 2 || value[0] != '"' || value[length - 1] != '"')
        return value;
    value[length - 1] = '\0';
    return value + 1;
}

static bool read_value(const Parameter *parameter, char *value, PhaseConfig *config, Error *error)
{
    if (!value[0])
        return error_set(error, "the value is missing");
    char *mark = strpbrk(value, ".,");
    if (mark && parameter->type == PARAMETER_DECIMAL)
        *mark = '.';
    /* 1.000 is a thousand to some, and one to others. */
    if (mark && parameter->type == PARAMETER_WHOLE && strlen(mark) > 3)
        return error_set(error, "expected a whole number with no point or comma, found \"%.60s\"", value);
    return parameter_parse(parameter, value, config, error);
}

static bool read_line(Reader *reader, char *line, int number, Error *error)
{
    cut_comment(line);
    line = text_trim(line);
    if (!line[0])
        return true;
    char *equals = strchr(line, '=');
    if (!equals || equals == line)
        return error_set(error, "expected Name=value, found \"%.60s\"", line);
    *equals = '\0';
    const char *name = text_trim(line);
    int first = names_find(reader->names, name);
    if (first < 0)
        return names_refuse(reader->names, "variable", name, error);
    if (reader->lines[first])
        return error_set(error, "%s is already set on line %d", reader->names[first], reader->lines[first]);
    reader->lines[first] = number;
    for (int i = 0; i < VARIABLE_COUNT; i++) {
        const Parameter *parameter = &VARIABLES[i].parameter;
        if (is_used(&VARIABLES[i], reader->phase) && text_same_name(parameter->name, name))
            return read_value(parameter, unquote(text_trim(equals + 1)), reader->config, error) ||
                   error_locate(error, "%s", parameter->name);
    }
    return true;
}

bool phase_config_load(Phase phase, const char *path, PhaseConfig *config, Error *error)
{
    set_defaults(phase, config);
    if (!path)
        return true;
    char *text = file_read_text(path, error);
    if (!text)
        return false;
    Reader reader = {.phase = phase, .config = config};
    for (int i = 0, count = 0; i < VARIABLE_COUNT; i++)
        if (names_find(reader.names, VARIABLES[i].parameter.name) < 0)
            reader.names[count++] = VARIABLES[i].parameter.name;
    bool sound = true;
    int number = 1;
    for (char *line = text; sound && *line; number++) {
        char *end = line + strcspn(line, "\r\n");
        char *next = end + (*end != '\0') + (end[0] == '\r' && end[1] == '\n');
        *end = '\0';
        sound = read_line(&reader, line, number, error) || error_locate(error, "%s: line %d", path, number);
        line = next;
    }
    free(text);
    return sound;
}

void phase_config_write(Phase phase, const PhaseConfig *config, Text *text)
{
    for (int i = 0; i < VARIABLE_COUNT; i++) {
        const Parameter *parameter = &VARIABLES[i].parameter;
        if (!is_used(&VARIABLES[i], phase))
            continue;
        if (parameter->type == PARAMETER_FILE) {
            text_append(text, "%s=\"%s\"\n", parameter->name, (const char *)config + parameter->offset);
        } else {
            ValueText value = parameter_text(parameter->type, parameter_get(parameter, config));
            text_append(text, "%s=%s\n", parameter->name, value.text);
        }
    }
}

void phase_config_describe(Text *text)
{
    for (int i = 0; i < VARIABLE_COUNT; i++) {
        const Parameter *parameter = &VARIABLES[i].parameter;
        ValueText usual = parameter_text(parameter->type, parameter->usual);
        text_append(text, "  %-25s %-11s", parameter->name,
                    parameter->type == PARAMETER_FILE ? parameter->usual_file : usual.text);
        for (Phase phase = PHASE_LE; phase < PHASE_COUNT; phase++)
            text_append(text, "%-3s", is_used(&VARIABLES[i], phase) ? PHASE_NAMES[phase] : "");
        text_append(text, " %s\n", parameter->help);
    }
}
