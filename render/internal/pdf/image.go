package pdf

import (
	"bytes"
	"crypto/sha256"
	"image"
	"image/color"
	_ "image/jpeg" // for image.Decode
	_ "image/png"
	"slices"

	"docgen/render/doc"
)

// imageSet holds a file's pictures, each once, in the order of their first use.
type imageSet struct {
	pictures []*doc.Picture
}

func (s *imageSet) index(picture *doc.Picture) int {
	index := slices.IndexFunc(s.pictures, func(p *doc.Picture) bool { return p == picture || bytes.Equal(p.Data, picture.Data) })
	if index < 0 {
		index, s.pictures = len(s.pictures), append(s.pictures, picture)
	}
	return index
}

// raster is a picture, ready to be copied into a file.
type raster struct {
	width, height int
	// encoding holds the entries for colour space and filter.
	encoding string
	// alpha is nil for an opaque picture.
	samples, alpha []byte
}

type rasterKey struct {
	sum  [sha256.Size]byte
	cmyk bool
}

var rasters = cache[rasterKey, *raster]{limit: 16}

const (
	greySpace = "/ColorSpace/DeviceGray"
	rgbSpace  = "/ColorSpace/DeviceRGB"
	cmykSpace = "/ColorSpace/DeviceCMYK"
	jpegData  = "/Filter/DCTDecode"
)

func (j *job) writeImage(picture *doc.Picture) ref {
	data, cmyk := picture.Data, j.Print
	r, err := rasters.get(rasterKey{sha256.Sum256(data), cmyk}, func() (*raster, error) { return readRaster(data, cmyk) })
	if err != nil {
		j.fault(picture.Pos, "the picture "+picture.Name+" cannot be read: "+err.Error(), "save it again as PNG or JPEG")
		return 0
	}
	var b buffer
	b.raw("/Type/XObject/Subtype/Image/BitsPerComponent 8/Width ").int(r.width).raw("/Height ").int(r.height)
	if r.alpha != nil {
		mask := j.out.stream(string(b.data)+greySpace+flate, r.alpha)
		b.raw("/SMask ").ref(mask)
	}
	return j.out.stream(string(b.data)+r.encoding, r.samples)
}

// readRaster keeps a JPEG as it is where its colours suit the file, and converts everything else.
// The picture's size has been checked by layout.
func readRaster(data []byte, cmyk bool) (*raster, error) {
	config, format, err := image.DecodeConfig(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	r := &raster{width: config.Width, height: config.Height, samples: data}
	switch {
	case format == "jpeg" && config.ColorModel == color.GrayModel:
		r.encoding = greySpace + jpegData
	case format == "jpeg" && config.ColorModel == color.YCbCrModel && !cmyk:
		r.encoding = rgbSpace + jpegData
	default:
		decoded, _, err := image.Decode(bytes.NewReader(data))
		if err != nil {
			return nil, err
		}
		r.convert(decoded, cmyk)
	}
	return r, nil
}

func (r *raster) convert(source image.Image, cmyk bool) {
	bounds := source.Bounds()
	samples, alpha := make([]byte, 0, 4*r.width*r.height), make([]byte, 0, r.width*r.height)
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		for x := bounds.Min.X; x < bounds.Max.X; x++ {
			pixel := source.At(x, y)
			c := color.NRGBAModel.Convert(pixel).(color.NRGBA)
			alpha = append(alpha, c.A)
			if !cmyk {
				samples = append(samples, c.R, c.G, c.B)
				continue
			}
			inks, ok := pixel.(color.CMYK)
			if !ok {
				inks.C, inks.M, inks.Y, inks.K = color.RGBToCMYK(c.R, c.G, c.B)
			}
			samples = append(samples, inks.C, inks.M, inks.Y, inks.K)
		}
	}
	r.encoding, r.samples = rgbSpace+flate, compress(samples)
	if cmyk {
		r.encoding = cmykSpace + flate
	}
	if bytes.Count(alpha, []byte{0xFF}) < len(alpha) {
		r.alpha = compress(alpha)
	}
}
