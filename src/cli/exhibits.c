#include "cli/exhibits.h"

#include "base/numbers.h"
#include "level/level_json.h"
#include "render/charts.h"

#include <string.h>

static Path file_in(const char *folder, const char *name, const char *ending)
{
    char whole[2 * FINDINGS_NAME_SIZE];
    text_print(whole, sizeof whole, "%s%s", name, ending);
    return path_join(folder, whole);
}

static bool save_exhibit(const Invocation *call, const Exhibit *exhibit, const char *folder, Error *error)
{
    Path path = file_in(folder, exhibit->name, exhibit->text ? "" : ".png");
    if (exhibit->text)
        return file_write(path.text, exhibit->text, strlen(exhibit->text), error);
    if (!exhibit->level)
        return picture_save(chart_of_diagram(&exhibit->diagram), call->assets.text, path.text, error);
    Path json = file_in(folder, exhibit->name, ".json");
    Rules rules;
    return level_save(exhibit->level, json.text, error) && rules_load(call->data, &rules, error) &&
           picture_save_level(exhibit->level, &rules, call->assets.text, path.text, error);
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

bool exhibits_save(const Invocation *call, const Findings *findings, const char *folder, Error *error)
{
    bool saved = file_make_folder(folder, error);
    for (int i = 0; saved && i < findings->exhibit_count; i++)
        saved = save_exhibit(call, &findings->exhibits[i], folder, error);
    return saved && (findings->curve_count == 0 || save_curves(call, findings, folder, error));
}
