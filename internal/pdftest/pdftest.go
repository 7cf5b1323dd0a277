// Package pdftest reads PDFs back for tests, with a program that we did not write: PDFium, Chrome's PDF engine,
// as WebAssembly. It needs nothing installed. Pages count from 0, and measures are points from the top left corner.
//
//	file := pdftest.Open(t, data)
//	if !strings.Contains(file.Flow(), "29,94 ct/kWh") { ... }
//
// With the build tag proof it also runs veraPDF, qpdf, Poppler and MuPDF.
package pdftest

import (
	"image"
	"math"
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/enums"
	"github.com/klippa-app/go-pdfium/references"
	"github.com/klippa-app/go-pdfium/requests"
	"github.com/klippa-app/go-pdfium/webassembly"
	"github.com/tetratelabs/wazero"
	"github.com/tetratelabs/wazero/api"
	"github.com/tetratelabs/wazero/experimental"
)

// engines compiles PDFium. That takes many seconds, so the machine code is kept in the user's cache folder.
// PDFium sees no files, and so no fonts but those in the PDF and its own.
var engines = sync.OnceValues(func() (pdfium.Pool, error) {
	config := wazero.NewRuntimeConfig().WithCoreFeatures(api.CoreFeaturesV2 | experimental.CoreFeaturesExceptionHandling)
	if dir, err := os.UserCacheDir(); err == nil {
		if cache, err := wazero.NewCompilationCacheWithDir(filepath.Join(dir, "docgen-pdftest")); err == nil {
			config = config.WithCompilationCache(cache)
		}
	}
	const unlimited = -1
	return webassembly.Init(webassembly.Config{
		MaxIdle: 2, MaxTotal: unlimited, ReuseWorkers: true, RuntimeConfig: config, FSConfig: wazero.NewFSConfig(),
	})
})

// File is an open PDF. Its methods end the test if PDFium reports an error.
type File struct {
	// Pages is the number of pages.
	Pages int

	t        testing.TB
	engine   pdfium.Pdfium
	document references.FPDF_DOCUMENT
	form     references.FPDF_FORMHANDLE
	loaded   map[int]references.FPDF_PAGE
}

// Box is an area of a page.
type Box struct{ Left, Top, Right, Bottom float64 }

// Open reads a PDF, and closes it when the test ends.
func Open(t testing.TB, data []byte) *File {
	t.Helper()
	f := &File{t: t, loaded: map[int]references.FPDF_PAGE{}}
	defer f.report()
	f.engine = must(must(engines()).GetInstance(-1))
	t.Cleanup(f.close)
	f.document = must(f.engine.OpenDocument(&requests.OpenDocument{File: &data})).Document
	f.Pages = must(f.engine.FPDF_GetPageCount(&requests.FPDF_GetPageCount{Document: f.document})).PageCount
	f.startForm()
	return f
}

// OpenFile is Open for a file on disk.
func OpenFile(t testing.TB, path string) *File {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return Open(t, data)
}

func (f *File) close() {
	defer f.report()
	if f.form != "" {
		for index := range f.loaded {
			must(f.engine.FORM_OnBeforeClosePage(&requests.FORM_OnBeforeClosePage{Page: f.page(index), FormHandle: f.form}))
		}
		must(f.engine.FPDFDOC_ExitFormFillEnvironment(&requests.FPDFDOC_ExitFormFillEnvironment{FormHandle: f.form}))
	}
	must(0, f.engine.Close())
}

// Size gives the width and height of a page's sheet.
func (f *File) Size(page int) (width, height float64) {
	defer f.report()
	size := must(f.engine.FPDF_GetPageSizeByIndex(&requests.FPDF_GetPageSizeByIndex{Document: f.document, Index: page}))
	return size.Width, size.Height
}

// Raster gives a picture of a page, with the values of its fields.
func (f *File) Raster(page, dpi int) *image.RGBA {
	defer f.report()
	const opaqueWhite, pointsPerInch = 0xFFFFFFFF, 72
	w, h := f.Size(page)
	width, height := int(math.Round(w*float64(dpi)/pointsPerInch)), int(math.Round(h*float64(dpi)/pointsPerInch))
	bitmap := must(f.engine.FPDFBitmap_Create(&requests.FPDFBitmap_Create{Width: width, Height: height, Alpha: 1})).Bitmap
	must(f.engine.FPDFBitmap_FillRect(&requests.FPDFBitmap_FillRect{Bitmap: bitmap, Width: width, Height: height, Color: opaqueWhite}))
	flags := enums.FPDF_RENDER_FLAG_ANNOT | enums.FPDF_RENDER_FLAG_REVERSE_BYTE_ORDER
	must(f.engine.FPDF_RenderPageBitmap(&requests.FPDF_RenderPageBitmap{
		Bitmap: bitmap, Page: f.page(page), SizeX: width, SizeY: height, Flags: flags,
	}))
	must(f.engine.FPDF_FFLDraw(&requests.FPDF_FFLDraw{
		FormHandle: f.form, Bitmap: bitmap, Page: f.page(page), SizeX: width, SizeY: height, Flags: flags,
	}))
	picture := image.NewRGBA(image.Rect(0, 0, width, height))
	copy(picture.Pix, must(f.engine.FPDFBitmap_GetBuffer(&requests.FPDFBitmap_GetBuffer{Bitmap: bitmap})).Buffer)
	must(f.engine.FPDFBitmap_Destroy(&requests.FPDFBitmap_Destroy{Bitmap: bitmap}))
	return picture
}

func (f *File) page(index int) requests.Page {
	page, ok := f.loaded[index]
	if !ok {
		page = must(f.engine.FPDF_LoadPage(&requests.FPDF_LoadPage{Document: f.document, Index: index})).Page
		f.loaded[index] = page
		must(f.engine.FORM_OnAfterLoadPage(&requests.FORM_OnAfterLoadPage{Page: requests.Page{ByReference: &page}, FormHandle: f.form}))
	}
	return requests.Page{ByReference: &page}
}

// failure carries an error of PDFium's from must to report, since each of its many calls can give one.
type failure struct{ error }

func must[T any](value T, err error) T {
	if err != nil {
		panic(failure{err})
	}
	return value
}

func (f *File) report() {
	switch cause := recover().(type) {
	case nil:
	case failure:
		f.t.Fatalf("PDFium: %v", cause.error)
	default:
		panic(cause)
	}
}
