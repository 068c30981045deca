package org.waterloop.figures.export;

import java.awt.Dimension;
import java.awt.RenderingHints;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.waterloop.figures.paper.Titled;

/** A picture as an SVG file. It is built as a tree, so no name can become markup. */
final class Svg {
    private static final String NOT_ALLOWED_IN_XML = "[^\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]";

    private Svg() {}

    static void write(Titled picture, OutputStream out) throws IOException {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument());
            context.setComment("Waterloop");
            context.setImageHandler(new EmbeddedPictures());
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            graphics.setSVGCanvasSize(new Dimension(Titled.WIDTH, Titled.HEIGHT));
            graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            picture.paint(graphics, Titled.WIDTH, Titled.HEIGHT);
            Element root = graphics.getRoot();
            root.setAttribute("viewBox", "0 0 " + Titled.WIDTH + " " + Titled.HEIGHT);
            Element title = root.getOwnerDocument().createElementNS(root.getNamespaceURI(), "title");
            title.setTextContent(picture.title());
            root.insertBefore(title, root.getFirstChild());
            tidy(root);
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(root), new StreamResult(out));
        } catch (ParserConfigurationException | TransformerException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
    }

    /** Batik's own way to write a PNG is in a module that we need for nothing else. */
    private static final class EmbeddedPictures extends ImageHandlerBase64Encoder {
        @Override
        public void encodeImage(RenderedImage image, OutputStream out) throws SVGGraphics2DIOException {
            try {
                ImageIO.write(image, "png", out);
            } catch (IOException failure) {
                throw new SVGGraphics2DIOException(failure);
            }
        }
    }

    /** Takes out what XML cannot hold, and names a typeface for readers who lack ours. */
    private static void tidy(Node node) {
        if (node instanceof Text text) {
            text.setData(text.getData().replaceAll(NOT_ALLOWED_IN_XML, " "));
        } else if (node instanceof Element element && element.hasAttribute("font-family")) {
            element.setAttribute("font-family", element.getAttribute("font-family") + ", sans-serif");
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            tidy(child);
        }
    }
}
