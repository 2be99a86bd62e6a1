#include "gen/findings.h"

#include "base/memory.h"
#include "base/text.h"

#include <string.h>

Findings findings_new(void)
{
    return (Findings){.results = cJSON_CreateObject()};
}

void findings_free(Findings *findings)
{
    for (int i = 0; i < findings->curve_count; i++)
        free(findings->curves[i].values);
    for (int i = 0; i < findings->exhibit_count; i++) {
        free(findings->exhibits[i].diagram.cells);
        level_free(findings->exhibits[i].level);
        free(findings->exhibits[i].text);
    }
    free(findings->exhibits);
    cJSON_Delete(findings->results);
    *findings = (Findings){0};
}

void findings_plot(Findings *findings, const char *curve, double value)
{
    int index = 0;
    while (index < findings->curve_count && strcmp(findings->curves[index].name, curve) != 0)
        index++;
    if (index == MOST_CURVES)
        return;
    Curve *line = &findings->curves[index];
    if (index == findings->curve_count) {
        text_print(line->name, sizeof line->name, "%s", curve);
        findings->curve_count++;
    }
    line->values = memory_reserve(line->values, &line->capacity, line->count + 1, sizeof value);
    line->values[line->count++] = value;
}

static Exhibit *add_exhibit(Findings *findings, const char *name)
{
    findings->exhibits = memory_reserve(findings->exhibits, &findings->exhibit_capacity,
                                        findings->exhibit_count + 1, sizeof(Exhibit));
    Exhibit *exhibit = &findings->exhibits[findings->exhibit_count++];
    text_print(exhibit->name, sizeof exhibit->name, "%s", name);
    return exhibit;
}

DiagramCell *findings_add_diagram(Findings *findings, const char *name, int width, int height)
{
    Exhibit *exhibit = add_exhibit(findings, name);
    exhibit->diagram = (Diagram){width, height, memory_new((size_t)width * height, sizeof(DiagramCell))};
    return exhibit->diagram.cells;
}

void findings_add_level(Findings *findings, const char *name, Level *level)
{
    add_exhibit(findings, name)->level = level;
}

void findings_add_text(Findings *findings, const char *name, char *text)
{
    add_exhibit(findings, name)->text = text;
}
