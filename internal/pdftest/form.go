package pdftest

import (
	"slices"

	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/structs"
)

// Widget is one box of a form field.
type Widget struct {
	Page int
	Box
	// Kind is "text", "comb", "tick" or "choice".
	Kind, Name, Tooltip string
	// Value is the field's, and "Off" where nothing is ticked. Option is the value for which a tick or choice stands.
	Value, Option string
	On, Required  bool
}

// combFlag marks a text field with a box for each character.
const combFlag = 1 << 24

func (f *File) startForm() {
	f.form = must(f.engine.FPDFDOC_InitFormFillEnvironment(&requests.FPDFDOC_InitFormFillEnvironment{
		Document: f.document,
		FormFillInfo: structs.FPDF_FORMFILLINFO{
			FFI_Invalidate:         func(references.FPDF_PAGE, float64, float64, float64, float64) {},
			FFI_SetCursor:          func(enums.FXCT) {},
			FFI_SetTimer:           func(int, func(int)) int { return 0 },
			FFI_KillTimer:          func(int) {},
			FFI_GetLocalTime:       func() structs.FPDF_SYSTEMTIME { return structs.FPDF_SYSTEMTIME{} },
			FFI_GetPage:            func(references.FPDF_DOCUMENT, int) *references.FPDF_PAGE { return nil },
			FFI_GetRotation:        func(references.FPDF_PAGE) enums.FPDF_PAGE_ROTATION { return enums.FPDF_PAGE_ROTATION_NONE },
			FFI_ExecuteNamedAction: func(string) {},
			FFI_OnChange:           func() {},
			FFI_SetTextFieldFocus:  func(string, bool) {},
			FFI_OutputSelectedRect: func(references.FPDF_PAGE, float64, float64, float64, float64) {},
		},
	})).FormHandle
}

// Widgets gives the file's widgets in the order of the pages' annotations.
func (f *File) Widgets() []Widget {
	defer f.report()
	var widgets []Widget
	for page := range f.Pages {
		for i := range must(f.engine.FPDFPage_GetAnnotCount(&requests.FPDFPage_GetAnnotCount{Page: f.page(page)})).Count {
			annotation := must(f.engine.FPDFPage_GetAnnot(&requests.FPDFPage_GetAnnot{Page: f.page(page), Index: i})).Annotation
			subtype := must(f.engine.FPDFAnnot_GetSubtype(&requests.FPDFAnnot_GetSubtype{Annotation: annotation})).Subtype
			if subtype == enums.FPDF_ANNOT_SUBTYPE_WIDGET {
				widgets = append(widgets, f.widget(page, annotation))
			}
			must(f.engine.FPDFPage_CloseAnnot(&requests.FPDFPage_CloseAnnot{Annotation: annotation}))
		}
	}
	return widgets
}

func (f *File) widget(page int, annotation references.FPDF_ANNOTATION) Widget {
	// The requests about a field all have the same fields, so they convert into each other.
	ask := requests.FPDFAnnot_GetFormFieldName{FormHandle: f.form, Annotation: annotation}
	_, height := f.Size(page)
	rect := must(f.engine.FPDFAnnot_GetRect(&requests.FPDFAnnot_GetRect{Annotation: annotation})).Rect
	flags := must(f.engine.FPDFAnnot_GetFormFieldFlags((*requests.FPDFAnnot_GetFormFieldFlags)(&ask))).Flags
	w := Widget{
		Page: page, Kind: "text", Required: flags&enums.FPDF_FORMFLAG_REQUIRED != 0,
		Box:     Box{float64(rect.Left), height - float64(rect.Top), float64(rect.Right), height - float64(rect.Bottom)},
		Name:    must(f.engine.FPDFAnnot_GetFormFieldName(&ask)).FormFieldName,
		Value:   must(f.engine.FPDFAnnot_GetFormFieldValue((*requests.FPDFAnnot_GetFormFieldValue)(&ask))).FormFieldValue,
		Tooltip: must(f.engine.FPDFAnnot_GetFormFieldAlternateName((*requests.FPDFAnnot_GetFormFieldAlternateName)(&ask))).FormFieldAlternateName,
	}
	switch must(f.engine.FPDFAnnot_GetFormFieldType((*requests.FPDFAnnot_GetFormFieldType)(&ask))).FormFieldType {
	case enums.FPDF_FORMFIELD_TYPE_CHECKBOX:
		w.Kind = "tick"
	case enums.FPDF_FORMFIELD_TYPE_RADIOBUTTON:
		w.Kind = "choice"
	default:
		if flags&combFlag != 0 {
			w.Kind = "comb"
		}
		return w
	}
	w.Option = must(f.engine.FPDFAnnot_GetFormFieldExportValue((*requests.FPDFAnnot_GetFormFieldExportValue)(&ask))).Value
	w.On = must(f.engine.FPDFAnnot_IsChecked((*requests.FPDFAnnot_IsChecked)(&ask))).IsChecked
	return w
}

// Values gives the value of each field, by name.
func (f *File) Values() map[string]string {
	values := map[string]string{}
	for _, w := range f.Widgets() {
		values[w.Name] = w.Value
	}
	return values
}

// Widget gives the first widget of a field. Option picks one of a choice, and is empty for other kinds.
func (f *File) Widget(name, option string) Widget {
	f.t.Helper()
	widgets := f.Widgets()
	index := slices.IndexFunc(widgets, func(w Widget) bool { return w.Name == name && (option == "" || w.Option == option) })
	if index < 0 {
		f.t.Fatalf("the file has no field %s %s", name, option)
	}
	return widgets[index]
}

// Fill clicks on a widget and types, key by key, as a customer would. For a tick or choice, keys is empty.
func (f *File) Fill(w Widget, keys string) {
	defer f.report()
	_, height := f.Size(w.Page)
	click := requests.FORM_OnLButtonDown{
		FormHandle: f.form, Page: f.page(w.Page), PageX: (w.Left + w.Right) / 2, PageY: height - (w.Top+w.Bottom)/2,
	}
	must(f.engine.FORM_OnMouseMove((*requests.FORM_OnMouseMove)(&click)))
	must(f.engine.FORM_OnLButtonDown(&click))
	must(f.engine.FORM_OnLButtonUp((*requests.FORM_OnLButtonUp)(&click)))
	for _, key := range keys {
		must(f.engine.FORM_OnChar(&requests.FORM_OnChar{FormHandle: f.form, Page: click.Page, NChar: int(key)}))
	}
	must(f.engine.FORM_ForceToKillFocus(&requests.FORM_ForceToKillFocus{FormHandle: f.form}))
}

// Save gives the file as PDFium writes it, with what has been filled in.
func (f *File) Save() []byte {
	defer f.report()
	return *must(f.engine.FPDF_SaveAsCopy(&requests.FPDF_SaveAsCopy{Document: f.document})).FileBytes
}
