#include "cli/output_files.h"

#include "base/numbers.h"
#include "game/rules/rules_file.h"
#include "level/formats/level_json.h"
#include "render/charts.h"

#include <string.h>

static Path file_in(const char *folder, const char *name, const char *ending)
{
    char whole[2 * FINDINGS_NAME_SIZE];
    text_print(whole, sizeof whole, "%s%s", name, ending);
    return path_join(folder, whole);
}

static bool save_output_file(const Invocation *call, const OutputFile *output_file, const char *folder,
                             Error *error)
{
    Path path = file_in(folder, output_file->name, output_file->text ? "" : ".png");
    if (output_file->text)
        return file_write(path.text, output_file->text, strlen(output_file->text), error);
    if (!output_file->level)
        return picture_save(chart_of_diagram(&output_file->diagram), call->assets.text, path.text, error);
    Path json = file_in(folder, output_file->name, ".json");
    Rules rules;
    return level_save(output_file->level, json.text, error) && rules_load(call->data, &rules, error) &&
           picture_save_level(output_file->level, &rules, call->assets.text, path.text, error);
}

static bool save_curves(const Invocation *call, const Findings *findings, const char *folder, Error *error)
{
    Text table = {0};
    int rows = 0;
    text_append(&table, "generation");
    for (int i = 0; i < findings->curve_count; i++) {
        text_append(&table, ",%s", findings->curves[i].name);
        rows = int_max(rows, findings->curves[i].count);
    }
    for (int row = 0; row < rows; row++) {
        text_append(&table, "\n%d", row);
        for (int i = 0; i < findings->curve_count; i++) {
            text_append(&table, ",");
            if (row < findings->curves[i].count)
                text_append(&table, "%.10g", findings->curves[i].values[row]);
        }
    }
    text_append(&table, "\n");
    Path numbers = file_in(folder, "convergence", ".csv");
    Path plot = file_in(folder, "convergence", ".png");
    bool saved = file_write(numbers.text, table.chars, (size_t)table.length, error) &&
                 picture_save(chart_of_curves(findings), call->assets.text, plot.text, error);
    free(table.chars);
    return saved;
}

bool output_files_save(const Invocation *call, const Findings *findings, const char *folder, Error *error)
{
    bool saved = file_make_folder(folder, error);
    for (int i = 0; saved && i < findings->output_file_count; i++)
        saved = save_output_file(call, &findings->output_files[i], folder, error);
    return saved && (findings->curve_count == 0 || save_curves(call, findings, folder, error));
}
