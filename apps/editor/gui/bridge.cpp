/* The only C++: each function hands its arguments to Dear ImGui. */
#include <epoxy/gl.h>

#include <backends/imgui_impl_opengl3.h>
#include <imgui.h>
#include <imgui_freetype.h>
#include <imgui_internal.h>

#include "editor/gui/backend.h"

namespace {

constexpr float LONGEST_FRAME = 1.0F / 30; /* so that slow frames still make a double click */
constexpr float TOOLTIP_EMS = 26;

ImVec2 corner(AshRect area) {
    return {area.x, area.y};
}

ImVec2 far_corner(AshRect area) {
    return {area.x + area.width, area.y + area.height};
}

AshRect to_rect(const ImRect &rect) {
    return {rect.Min.x, rect.Min.y, rect.GetWidth(), rect.GetHeight()};
}

ImColor to_color(AshColor color) {
    return {color.r, color.g, color.b, color.a};
}

/* Fainter within disabled widgets. */
ImU32 to_ink(AshColor color) {
    return ImGui::GetColorU32(static_cast<ImU32>(to_color(color)));
}

const char *end_of(const char *text, int length) {
    return length < 0 ? nullptr : text + length;
}

const char *noted(const char *text) {
    return session_note_text(text, -1);
}

ImDrawList *canvas() {
    return ImGui::GetWindowDrawList();
}

/* Tells tests where the last widget is, and passes its result on. */
bool named(const char *name, bool result) {
    gui_name_area(name,
                  ash_rect_overlap(gui_last_area(), to_rect(GImGui->CurrentWindow->ClipRect)));
    return result;
}

bool entered(const char *name, bool is_open) {
    if (is_open) session_enter(name);
    return is_open;
}

bool closes_on_escape(const char *name, bool is_open) {
    if (is_open && gui_key_pressed(ASH_KEY_ESCAPE)) ImGui::CloseCurrentPopup();
    return entered(name, is_open);
}

/* To ImGui, "##" in a label hides the rest, "###" makes the rest alone its identity, and an empty
 * one is fatal. A carriage return, which it neither draws nor measures, keeps a user's text from
 * being any of those. */
class Label {
    ImGuiTextBuffer buffer;

  public:
    explicit Label(const char *text, const char *prefix = "\r") {
        buffer.append(prefix);
        for (const char *at = text; *at; at++) {
            if (*at == '#') buffer.append("\r");
            buffer.append(at, at + 1);
        }
    }
    operator const char *() const {
        return buffer.c_str();
    }
};

Label shown(const char *label) {
    return Label(noted(label));
}

Label hidden(const char *name) {
    return Label(name, "##");
}

const char *read_clipboard(void *window) {
    char *text = ash_window_clipboard(static_cast<AshWindow *>(window));
    ImVector<char> &kept = GImGui->ClipboardHandlerData;
    kept.resize(static_cast<int>(strlen(text)) + 1);
    memcpy(kept.Data, text, static_cast<size_t>(kept.Size));
    ash_free(text);
    return kept.Data;
}

void write_clipboard(void *window, const char *text) {
    ash_window_set_clipboard(static_cast<AshWindow *>(window), text);
}

int replace_typed_text(ImGuiInputTextCallbackData *input) {
    if (!input->UserData) return 0;
    input->DeleteChars(0, input->BufTextLen);
    input->InsertChars(0, static_cast<const char *>(input->UserData));
    return 0;
}

/* In the order of ImGuiKey. */
constexpr AshKey KEYS[ImGuiKey_COUNT] = {
    ASH_KEY_TAB,     ASH_KEY_LEFT,      ASH_KEY_RIGHT, ASH_KEY_UP,    ASH_KEY_DOWN,
    ASH_KEY_PAGE_UP, ASH_KEY_PAGE_DOWN, ASH_KEY_HOME,  ASH_KEY_END,   ASH_KEY_NONE,
    ASH_KEY_DELETE,  ASH_KEY_BACKSPACE, ASH_KEY_SPACE, ASH_KEY_ENTER, ASH_KEY_ESCAPE,
    ASH_KEY_NONE,    ASH_KEY_A,         ASH_KEY_C,     ASH_KEY_V,     ASH_KEY_X,
    ASH_KEY_Y,       ASH_KEY_Z};

constexpr struct {
    ThemeColor color;
    ImGuiCol uses[10]; /* up to the next zero */
} STYLE[] = {
    {COLOR_FAINT, {ImGuiCol_TextDisabled, ImGuiCol_ScrollbarGrabActive}},
    {COLOR_BAR, {ImGuiCol_MenuBarBg, ImGuiCol_TitleBg, ImGuiCol_TitleBgActive}},
    {COLOR_POPUP, {ImGuiCol_PopupBg}},
    {COLOR_FIELD, {ImGuiCol_FrameBg, ImGuiCol_FrameBgActive}},
    {COLOR_BUTTON, {ImGuiCol_Button, ImGuiCol_FrameBgHovered}},
    {COLOR_HOVER, {ImGuiCol_ButtonHovered, ImGuiCol_ScrollbarGrab, ImGuiCol_ScrollbarGrabHovered}},
    {COLOR_LINE, {ImGuiCol_Border, ImGuiCol_Separator}},
    {COLOR_ACCENT, {ImGuiCol_CheckMark, ImGuiCol_SliderGrabActive, ImGuiCol_NavHighlight}},
    {COLOR_SELECTED,
     {ImGuiCol_Header, ImGuiCol_HeaderHovered, ImGuiCol_HeaderActive, ImGuiCol_ButtonActive,
      ImGuiCol_TextSelectedBg, ImGuiCol_SliderGrab}},
};

} // namespace

/* The session */

bool bridge_open(GuiSession *session, AshWindow *window) {
    ImGui::CreateContext();
    ImGuiIO &io = ImGui::GetIO();
    io.UserData = session;
    io.IniFilename = nullptr;
    io.ConfigDragClickToInputText = true;
    io.ConfigInputTextCursorBlink = false; /* blinking would keep the editor awake */
    io.ClipboardUserData = window;
    io.GetClipboardTextFn = read_clipboard;
    io.SetClipboardTextFn = write_clipboard;
    io.Fonts->FontBuilderIO = ImGuiFreeType::GetBuilderForFreeType();
    io.Fonts->FontBuilderFlags = ImGuiFreeTypeBuilderFlags_LightHinting;
    for (int key = 0; key < ImGuiKey_COUNT; key++) io.KeyMap[key] = KEYS[key];
    return ImGui_ImplOpenGL3_Init(epoxy_is_desktop_gl() ? "#version 150" : "#version 300 es");
}

void bridge_close(void) {
    if (ImGui::GetIO().BackendRendererUserData) ImGui_ImplOpenGL3_Shutdown();
    ImGui::DestroyContext();
}

GuiSession *bridge_session(void) {
    return static_cast<GuiSession *>(ImGui::GetIO().UserData);
}

void bridge_set_fonts(const FontSource *sources, int count) {
    ImFontAtlas *atlas = ImGui::GetIO().Fonts;
    bool is_first = atlas->Fonts.empty();
    atlas->Clear();
    for (int i = 0; i < count; i++) {
        ImFontConfig config;
        config.FontDataOwnedByAtlas = false;
        config.FontNo = sources[i].index;
        config.MergeMode = i > 0 && sources[i - 1].font == sources[i].font;
        atlas->AddFontFromMemoryTTF(sources[i].bytes, sources[i].size, sources[i].pixels, &config,
                                    sources[i].ranges);
    }
    if (atlas->Fonts.Size < GUI_FONT_COUNT || !atlas->Build()) {
        atlas->Clear();
        for (int font = 0; font < GUI_FONT_COUNT; font++) atlas->AddFontDefault();
    }
    /* Its buffers are made only once: this back end draws nothing into remade ones. */
    ImGui_ImplOpenGL3_DestroyFontsTexture();
    (is_first ? ImGui_ImplOpenGL3_CreateDeviceObjects : ImGui_ImplOpenGL3_CreateFontsTexture)();
}

void bridge_set_style(const AshColor *palette, float scale) {
    ImGuiStyle style;
    style.WindowPadding = {8, 8};
    style.FramePadding = {6, 4};
    style.ItemSpacing = {8, 5};
    style.FrameRounding = style.GrabRounding = 3;
    style.PopupRounding = style.WindowRounding = 5;
    style.ScrollbarSize = 11;
    style.GrabMinSize = 20;
    style.DisabledAlpha = 0.45F;
    style.ScaleAllSizes(scale);
    style.FrameBorderSize = 1;
    for (const auto &row : STYLE) {
        for (const ImGuiCol *use = row.uses; *use; use++)
            style.Colors[*use] = to_color(palette[row.color]);
    }
    style.Colors[ImGuiCol_Text] = to_color(palette[COLOR_TEXT]);
    style.Colors[ImGuiCol_ScrollbarBg] = {};
    style.Colors[ImGuiCol_ModalWindowDimBg] = {0, 0, 0, 0.45F};
    ImGui::GetStyle() = style;
}

void bridge_begin_frame(const GuiInput *input, AshSize size, bool has_menu_bar) {
    ImGuiIO &io = ImGui::GetIO();
    io.DisplaySize = {static_cast<float>(size.width), static_cast<float>(size.height)};
    io.DeltaTime = ImClamp(static_cast<float>(input->seconds), 1e-4F, LONGEST_FRAME);
    io.MousePos = {input->pointer.x, input->pointer.y};
    io.MouseDown[ImGuiMouseButton_Left] = input->state.down[ASH_MOUSE_LEFT];
    io.MouseDown[ImGuiMouseButton_Right] = input->state.down[ASH_MOUSE_RIGHT];
    io.MouseDown[ImGuiMouseButton_Middle] = input->state.down[ASH_MOUSE_MIDDLE];
    io.MouseWheel = input->state.wheel;
    io.KeyCtrl = input->ctrl;
    io.KeyShift = input->shift;
    /* The system repeats keys, so each press is shown to ImGui as a new one. */
    for (AshKey key : KEYS) {
        io.KeysDown[key] = key != ASH_KEY_NONE && gui_key_pressed(key);
        io.KeysDownDuration[key] = -1;
    }
    for (int i = 0; i < input->event_count; i++) {
        if (input->events[i].kind == ASH_EVENT_TEXT)
            io.AddInputCharactersUTF8(input->events[i].text);
    }
    ImGui::NewFrame();
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize(io.DisplaySize);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2(0, 0));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0.0F);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0.0F);
    ImGui::PushStyleVar(ImGuiStyleVar_FrameBorderSize, 0.0F);
    ImGui::Begin("Editor", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoBackground |
                     ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoScrollWithMouse |
                     ImGuiWindowFlags_NoBringToFrontOnFocus |
                     (has_menu_bar ? ImGuiWindowFlags_MenuBar : 0));
    ImGui::PopStyleVar(4);
}

/* Panels have no background of their own: on a software renderer, clearing is far cheaper. */
AshCursor bridge_end_frame(AshColor background) {
    ImGui::End();
    ImGui::Render();
    ImVec4 color = to_color(background);
    glClearColor(color.x, color.y, color.z, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
    switch (ImGui::GetMouseCursor()) {
    case ImGuiMouseCursor_TextInput:
        return ASH_CURSOR_TEXT;
    case ImGuiMouseCursor_ResizeEW:
        return ASH_CURSOR_SIDEWAYS;
    case ImGuiMouseCursor_ResizeNS:
        return ASH_CURSOR_UP_DOWN;
    case ImGuiMouseCursor_Hand:
        return ASH_CURSOR_HAND;
    default:
        return ASH_CURSOR_ARROW;
    }
}

void gui_set_cursor(AshCursor cursor) {
    constexpr ImGuiMouseCursor CURSORS[ASH_CURSOR_COUNT] = {
        ImGuiMouseCursor_Arrow, ImGuiMouseCursor_TextInput, ImGuiMouseCursor_ResizeEW,
        ImGuiMouseCursor_ResizeNS, ImGuiMouseCursor_Hand};
    ImGui::SetMouseCursor(CURSORS[cursor]);
}

/* Layout */

AshRect gui_free_area(void) {
    ImVec2 at = ImGui::GetCursorScreenPos(), size = ImGui::GetContentRegionAvail();
    return {at.x, at.y, size.x, size.y};
}

void gui_move_to(float x, float y) {
    ImGui::SetCursorScreenPos({x, y});
}

void gui_same_line(float gap) {
    ImGui::SameLine(0, gap);
}

void gui_space(float width, float height) {
    ImGui::Dummy({width, height});
}

void gui_separator(void) {
    ImGui::Separator();
}

void gui_next_width(float width) {
    ImGui::SetNextItemWidth(ImMax(width, 1.0F));
}

float gui_widget_height(void) {
    return ImGui::GetFrameHeight();
}

float gui_text_height(void) {
    return ImGui::GetFontSize();
}

float gui_text_width(const char *text, int length) {
    return ImGui::CalcTextSize(session_note_text(text, length), end_of(text, length)).x;
}

void gui_push_name(const char *name) {
    ImGui::PushID(Label(name));
    session_enter(name);
}

void gui_push_number(int number) {
    ImGui::PushID(number);
    session_enter(nullptr);
}

void gui_pop_name(void) {
    ImGui::PopID();
    session_leave();
}

void gui_push_font(GuiFont font) {
    ImGui::PushFont(ImGui::GetIO().Fonts->Fonts[font]);
}

void gui_pop_font(void) {
    ImGui::PopFont();
}

void gui_begin_disabled(bool disabled) {
    ImGui::BeginDisabled(disabled);
}

void gui_end_disabled(void) {
    ImGui::EndDisabled();
}

/* Panels */

void gui_begin_panel(const char *name, AshRect area, int flags) {
    int options = ImGuiWindowFlags_NoMove;
    if (flags & GUI_PADDED) options |= ImGuiWindowFlags_AlwaysUseWindowPadding;
    if (flags & GUI_FIXED)
        options |= ImGuiWindowFlags_NoScrollbar | ImGuiWindowFlags_NoScrollWithMouse;
    if (flags & GUI_SCROLLS_SIDEWAYS) options |= ImGuiWindowFlags_HorizontalScrollbar;
    ImGui::SetCursorScreenPos(corner(area));
    ImGui::BeginChild(Label(name), {ImMax(area.width, 1.0F), ImMax(area.height, 1.0F)}, false,
                      options);
    session_enter(name);
}

void gui_end_panel(void) {
    ImGui::EndChild();
    session_leave();
}

AshRect gui_visible_area(void) {
    return to_rect(GImGui->CurrentWindow->InnerRect);
}

GuiPoint gui_scroll(void) {
    return {ImGui::GetScrollX(), ImGui::GetScrollY()};
}

void gui_set_scroll(GuiPoint scroll) {
    ImGui::SetScrollX(scroll.x);
    ImGui::SetScrollY(scroll.y);
}

bool gui_panel_is_focused(void) {
    return ImGui::IsWindowFocused(ImGuiFocusedFlags_ChildWindows |
                                  ImGuiFocusedFlags_NoPopupHierarchy);
}

bool gui_panel_is_hovered(void) {
    return ImGui::IsWindowHovered(ImGuiHoveredFlags_ChildWindows |
                                  ImGuiHoveredFlags_NoPopupHierarchy);
}

void gui_focus_panel(void) {
    ImGui::SetWindowFocus();
}

/* Menus and popups */

bool gui_begin_menu_bar(void) {
    return entered("Menu", ImGui::BeginMenuBar());
}

void gui_end_menu_bar(void) {
    ImGui::EndMenuBar();
    session_leave();
}

bool gui_begin_menu(const char *label) {
    bool is_open = ImGui::BeginMenu(shown(label));
    if (!is_open) named(label, false);
    return closes_on_escape(label, is_open);
}

void gui_end_menu(void) {
    ImGui::EndMenu();
    session_leave();
}

bool gui_menu_item(const char *label, const char *shortcut, bool checked, bool enabled) {
    return named(label, ImGui::MenuItem(shown(label), shortcut, checked, enabled));
}

void gui_open_popup(const char *name) {
    ImGui::OpenPopup(Label(name));
}

void gui_place_popup(float x, float y) {
    ImGui::SetNextWindowPos({x, y}, ImGuiCond_Appearing);
}

bool gui_begin_popup(const char *name) {
    return closes_on_escape(name, ImGui::BeginPopup(Label(name), ImGuiWindowFlags_NoMove));
}

bool gui_begin_dialog(float width) {
    const char *name = "Dialog";
    if (!ImGui::IsPopupOpen(name)) ImGui::OpenPopup(name);
    ImVec2 room = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({room.x / 2, room.y / 2}, ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSize({ImMin(width, room.x), 0});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2(gui_px(16), gui_px(14)));
    bool is_open = ImGui::BeginPopupModal(name, nullptr,
                                          ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
                                              ImGuiWindowFlags_NoTitleBar);
    ImGui::PopStyleVar();
    GImGui->DimBgRatio = 1; /* fading in would need frames that nothing else asks for */
    return entered(name, is_open);
}

bool gui_begin_combo(const char *name, const char *choice) {
    AshRect area = gui_free_area();
    area = {area.x, area.y, ImGui::CalcItemWidth(), gui_widget_height()};
    ImDrawList *panel = canvas();
    bool is_open = ImGui::BeginCombo(hidden(name), shown(choice),
                                     ImGuiComboFlags_HeightLarge | ImGuiComboFlags_NoArrowButton);
    float x = area.x + area.width - area.height / 2, y = area.y + area.height / 2, arm = gui_px(3);
    const ImVec2 arrow[] = {{x - arm, y - arm / 2}, {x, y + arm / 2}, {x + arm, y - arm / 2}};
    panel->AddPolyline(arrow, 3, to_ink(gui_color(COLOR_FAINT)), 0, gui_px(11) / 10);
    if (!is_open) named(name, false);
    return closes_on_escape(name, is_open);
}

void gui_end_popup(void) {
    ImGui::EndPopup();
    session_leave();
}

void gui_close_popup(void) {
    ImGui::CloseCurrentPopup();
}

bool gui_popup_is_new(void) {
    return ImGui::IsWindowAppearing();
}

bool gui_any_popup_is_open(void) {
    return ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
}

/* Widgets */

void gui_text(const char *text, AshColor color) {
    ImGui::PushStyleColor(ImGuiCol_Text, to_color(color).Value);
    ImGui::PushTextWrapPos();
    ImGui::TextUnformatted(noted(text));
    ImGui::PopTextWrapPos();
    ImGui::PopStyleColor();
    named(text, false);
}

bool gui_button(const char *label, float width, bool is_default) {
    if (is_default) {
        AshColor accent = gui_color(COLOR_ACCENT);
        ImGui::PushStyleColor(ImGuiCol_Button, to_color(accent).Value);
        ImGui::PushStyleColor(ImGuiCol_ButtonHovered,
                              to_color(color_with_alpha(accent, 210)).Value);
        ImGui::PushStyleColor(ImGuiCol_Text, to_color(gui_color(COLOR_ON_ACCENT)).Value);
    }
    bool clicked = ImGui::Button(shown(label), {width, 0});
    ImGui::PopStyleColor(is_default ? 3 : 0);
    return named(label, clicked);
}

bool gui_checkbox(const char *label, bool *value) {
    return named(label, ImGui::Checkbox(shown(label), value));
}

bool gui_switch(const char *name, bool *value) {
    return named(name, ImGui::Checkbox(hidden(name), value));
}

bool gui_choice(const char *label, bool chosen) {
    return named(label, ImGui::Selectable(shown(label), chosen));
}

bool gui_color_picker(const char *name, AshColor *color) {
    ImVec4 parts = to_color(*color);
    int options = ImGuiColorEditFlags_AlphaBar | ImGuiColorEditFlags_NoSidePreview |
                  ImGuiColorEditFlags_NoSmallPreview | ImGuiColorEditFlags_NoOptions |
                  ImGuiColorEditFlags_DisplayRGB | ImGuiColorEditFlags_DisplayHex;
    bool changed = ImGui::ColorPicker4(hidden(name), &parts.x, options);
    ImU32 bytes = ImGui::ColorConvertFloat4ToU32(parts);
    if (changed) memcpy(color, &bytes, sizeof *color);
    return named(name, changed);
}

bool gui_number(const char *name, double *value, GuiNumber how) {
    char format[16];
    ImFormatString(format, sizeof format, how.figures ? "%%.%dg" : "%%.%df",
                   how.figures ? how.figures : how.decimals);

    bool is_bounded = how.min < how.max;
    int options = ImGuiSliderFlags_AlwaysClamp;
    if (!how.figures && !how.is_whole) options |= ImGuiSliderFlags_NoRoundToFormat;
    return named(name, ImGui::DragScalar(hidden(name), ImGuiDataType_Double, value, how.speed,
                                         is_bounded ? &how.min : nullptr,
                                         is_bounded ? &how.max : nullptr, format, options));
}

bool gui_text_input(const char *name, char *text, size_t size, GuiTextInput how) {
    int options = how.is_command_line
                      ? ImGuiInputTextFlags_CallbackCompletion | ImGuiInputTextFlags_CallbackHistory
                      : ImGuiInputTextFlags_AutoSelectAll;
    if (how.waits_for_enter) options |= ImGuiInputTextFlags_EnterReturnsTrue;
    noted(text);
    return named(name,
                 ImGui::InputTextWithHint(hidden(name), how.hint, text, size, options,
                                          replace_typed_text, const_cast<char *>(how.replacement)));
}

void gui_focus_next(void) {
    ImGui::SetKeyboardFocusHere();
}

GuiTouch gui_touch(const char *name, AshRect area) {
    ImGui::SetCursorScreenPos(corner(area));
    bool released =
        ImGui::InvisibleButton(Label(name), {ImMax(area.width, 1.0F), ImMax(area.height, 1.0F)},
                               ImGuiButtonFlags_MouseButtonMask_);
    GuiTouch touch = {};
    touch.hovered = ImGui::IsItemHovered() && ImGui::GetHoveredID() == ImGui::GetItemID();
    touch.held = ImGui::IsItemActive();
    touch.pressed = touch.held && ImGui::IsMouseClicked(ImGuiMouseButton_Left);
    touch.double_clicked = touch.held && ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left);
    touch.clicked = released && ImGui::IsMouseReleased(ImGuiMouseButton_Left);
    touch.wants_menu = released && ImGui::IsMouseReleased(ImGuiMouseButton_Right);
    named(name, false);
    return touch;
}

AshRect gui_last_area(void) {
    return to_rect(GImGui->LastItemData.Rect);
}

bool gui_last_is_active(void) {
    return ImGui::IsItemActive();
}

bool gui_last_was_left(void) {
    return ImGui::IsItemDeactivated();
}

void gui_tooltip(const char *text) {
    if (!text || !*text || !ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) ||
        ImGui::IsAnyMouseDown() || !session_pointer_rests())
        return;
    ImGui::BeginTooltip();
    gui_push_font(GUI_REGULAR);
    ImGui::PushTextWrapPos(ImGui::GetFontSize() * TOOLTIP_EMS);
    ImGui::TextUnformatted(noted(text));
    ImGui::PopTextWrapPos();
    gui_pop_font();
    ImGui::EndTooltip();
}

bool gui_drag_from(const char *kind, const char *payload, const char *text) {
    if (!ImGui::IsMouseDown(ImGuiMouseButton_Left) || !ImGui::BeginDragDropSource()) return false;
    ImGui::SetDragDropPayload(kind, payload, strlen(payload) + 1);
    ImGui::TextUnformatted(noted(text));
    ImGui::EndDragDropSource();
    return true;
}

const char *gui_drag_over(const char *kind, bool *dropped) {
    *dropped = false;
    if (!ImGui::BeginDragDropTarget()) return nullptr;
    const ImGuiPayload *payload =
        ImGui::AcceptDragDropPayload(kind, ImGuiDragDropFlags_AcceptPeekOnly);
    ImGui::EndDragDropTarget();
    *dropped = payload && payload->IsDelivery();
    return payload ? static_cast<const char *>(payload->Data) : nullptr;
}

bool gui_is_busy(void) {
    return ImGui::IsAnyItemActive();
}

bool gui_is_typing(void) {
    return GImGui->ActiveId && GImGui->ActiveId == GImGui->InputTextState.ID &&
           ImGui::GetIO().WantTextInput;
}

/* Drawing */

void gui_draw_fill(AshRect area, AshColor color, float rounding) {
    canvas()->AddRectFilled(corner(area), far_corner(area), to_ink(color), rounding);
}

void gui_draw_frame(AshRect area, AshColor color, float rounding, float thickness) {
    canvas()->AddRect(corner(area), far_corner(area), to_ink(color), rounding, 0, thickness);
}

void gui_draw_path(const GuiPoint *points, int count, AshColor color, float thickness,
                   bool closed) {
    for (int i = 0; i < count; i++) canvas()->PathLineTo({points[i].x, points[i].y});
    canvas()->PathStroke(to_ink(color), closed ? ImDrawFlags_Closed : 0, thickness);
}

void gui_draw_convex(const GuiPoint *points, int count, AshColor color) {
    for (int i = 0; i < count; i++) canvas()->PathLineTo({points[i].x, points[i].y});
    canvas()->PathFillConvex(to_ink(color));
}

void gui_draw_circle(GuiPoint centre, float radius, AshColor color, float thickness) {
    if (thickness == 0) canvas()->AddCircleFilled({centre.x, centre.y}, radius, to_ink(color));
    if (thickness > 0)
        canvas()->AddCircle({centre.x, centre.y}, radius, to_ink(color), 0, thickness);
}

void gui_draw_text(GuiPoint at, const char *text, int length, AshColor color) {
    canvas()->AddText({at.x, at.y}, to_ink(color), session_note_text(text, length),
                      end_of(text, length));
}

void gui_draw_image(unsigned texture, AshRect area, AshRect part) {
    canvas()->AddImage(reinterpret_cast<ImTextureID>(static_cast<uintptr_t>(texture)), corner(area),
                       far_corner(area), corner(part), far_corner(part));
}

void gui_push_clip(AshRect area) {
    ImGui::PushClipRect(corner(area), far_corner(area), true);
}

void gui_pop_clip(void) {
    ImGui::PopClipRect();
}
