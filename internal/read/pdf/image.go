package pdf

import (
	"bytes"
	"errors"
	"image"
	"image/jpeg"
	"math"

	lib "github.com/ledongthuc/pdf"
	"golang.org/x/image/ccitt"

	"navatlas/internal/read/layout"
	"navatlas/internal/read/ocr"
	"navatlas/model"
)

// errNeedsRendering says that an image is of a kind that only PDFium decodes.
var errNeedsRendering = errors.New("the image cannot be taken out directly")

// A placedImage is an image on a page. Its stream is empty unless it is a plain
// grey, colour or black and white image that covers much of the page.
type placedImage struct {
	stream
	width, height, bits int
	inverted            bool
	ctm                 matrix
	frame               frame
}

// placeImage notes an image. An inline image has no value.
func (in *interpreter) placeImage(v lib.Value) {
	r := intersect(in.ctm.bounds(layout.Rect{Right: 1, Bottom: 1}), in.clip)
	share := max(r.Width(), 0) * max(r.Height(), 0) / (in.frame.width * in.frame.height)
	in.out.imageShare += share
	if len(in.out.images) > 1 {
		return // all that matters is that there are several
	}
	img := placedImage{ctm: in.ctm, frame: in.frame}
	space := v.Key("ColorSpace")
	if space.Kind() == lib.Array {
		space = space.Index(0)
	}
	mask := v.Key("ImageMask").Bool()
	switch space.Name() {
	case "DeviceGray", "DeviceRGB", "CalGray", "CalRGB", "ICCBased", "":
		if share > 0.5 && !v.IsNull() && v.Key("SMask").IsNull() && v.Key("Mask").IsNull() {
			img.stream = in.stream(v)
			img.width, img.height = int(v.Key("Width").Int64()), int(v.Key("Height").Int64())
			img.inverted = v.Key("Decode").Index(0).Float64() == 1
			if img.bits = int(v.Key("BitsPerComponent").Int64()); mask {
				img.bits = 1
			}
		}
	}
	in.out.images = append(in.out.images, img)
}

// onPage maps a box in the image, whose rows run downwards, to the page.
func (p *placedImage) onPage(b model.Box) model.Box {
	r := layout.Rect{Left: float64(b.Left), Top: float64(1 - b.Bottom), Right: float64(b.Right), Bottom: float64(1 - b.Top)}
	return p.frame.box(p.ctm.bounds(r))
}

// scan decodes the image, which saves starting PDFium and resampling.
func (p *placedImage) scan() (ocr.Scan, error) {
	m := p.ctm
	length := math.Hypot(m[0], m[1])
	direction := placedWord{along: point{m[0] / length, m[1] / length}}
	// A fax has pixels that are twice as high as wide.
	shape := length / math.Hypot(m[2], m[3]) * float64(p.height) / float64(p.width)
	if mirrored := m[0]*m[3]-m[1]*m[2] > 0; p.data == nil || mirrored || direction.turns() < 0 {
		return ocr.Scan{}, errNeedsRendering
	}
	if err := ocr.CheckSize(p.width, p.height); err != nil {
		return ocr.Scan{}, refusal(err.Error())
	}
	if shape < 0.85 || shape > 1.18 {
		return ocr.Scan{}, errNeedsRendering
	}
	img, err := p.image()
	return ocr.Scan{Image: img, Turns: direction.turns()}, err
}

func (p *placedImage) image() (image.Image, error) {
	s, last := p.stream, filter{}
	if n := len(s.filters) - 1; n >= 0 && (s.filters[n].name == "DCTDecode" || s.filters[n].name == "CCITTFaxDecode") {
		s.filters, last = s.filters[:n], s.filters[n]
	}
	data, err := s.decode()
	if err != nil {
		return nil, err
	}
	switch {
	case last.name == "DCTDecode":
		return p.jpeg(data)
	case last.name == "CCITTFaxDecode" && last.k <= 0:
		format := ccitt.Group4
		if last.k == 0 {
			format = ccitt.Group3
		}
		gray := image.NewGray(image.Rect(0, 0, p.width, p.height))
		options := &ccitt.Options{Align: last.byteAlign, Invert: last.blackIs1 != p.inverted}
		return gray, ccitt.DecodeIntoGray(gray, bytes.NewReader(data), ccitt.MSB, format, options)
	case last.name == "":
		return p.samples(data)
	}
	return nil, errNeedsRendering
}

func (p *placedImage) jpeg(data []byte) (image.Image, error) {
	config, err := jpeg.DecodeConfig(bytes.NewReader(data))
	if err != nil || p.inverted {
		return nil, errNeedsRendering
	}
	if err := ocr.CheckSize(config.Width, config.Height); err != nil {
		return nil, refusal(err.Error())
	}
	return jpeg.Decode(bytes.NewReader(data))
}

// samples makes an image of rows of bits, grey bytes or red, green and blue bytes.
func (p *placedImage) samples(data []byte) (image.Image, error) {
	stride := len(data) / p.height
	var value func(row []byte, x int) byte
	switch {
	case p.bits == 1 && stride == (p.width+7)/8:
		value = func(row []byte, x int) byte { return row[x/8] >> (7 - x%8) & 1 * 255 }
	case p.bits == 8 && stride == p.width:
		value = func(row []byte, x int) byte { return row[x] }
	case p.bits == 8 && stride == 3*p.width:
		value = func(row []byte, x int) byte { return byte((int(row[3*x]) + 2*int(row[3*x+1]) + int(row[3*x+2])) / 4) }
	default:
		return nil, errNeedsRendering
	}
	var flip byte
	if p.inverted {
		flip = 255
	}
	gray := image.NewGray(image.Rect(0, 0, p.width, p.height))
	for y := range p.height {
		for x := range p.width {
			gray.Pix[y*p.width+x] = value(data[y*stride:], x) ^ flip
		}
	}
	return gray, nil
}
