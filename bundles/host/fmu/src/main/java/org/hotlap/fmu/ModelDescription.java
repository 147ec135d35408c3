package org.hotlap.fmu;

import java.io.ByteArrayInputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hotlap.api.BadInputException;

/**
 * What Hotlap needs of an FMU's modelDescription.xml.
 *
 * @param version of FMI: 2 or 3
 * @param token the GUID or instantiation token
 * @param identifier the name of the co-simulation's library
 */
record ModelDescription(int version, String token, String identifier, Map<String, Variable> variables) {
    /** A variable. It is real if it is one number in double precision. */
    record Variable(int reference, String causality, String variability, boolean real) {
        Variable asReal(boolean isReal) {
            return new Variable(reference, causality, variability, isReal);
        }
    }

    static ModelDescription parse(byte[] xml, Function<String, BadInputException> error) {
        var factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            return read(factory.createXMLStreamReader(new ByteArrayInputStream(xml)), error);
        } catch (XMLStreamException | NumberFormatException e) {
            throw error.apply("modelDescription.xml is damaged: "
                    + String.valueOf(e.getMessage()).replace('\n', ' '));
        }
    }

    private static ModelDescription read(XMLStreamReader in, Function<String, BadInputException> error)
            throws XMLStreamException {
        String version = "";
        String token = "";
        String identifier = "";
        String section = "";
        String name = "";
        var variables = new LinkedHashMap<String, Variable>();
        for (int depth = 0; in.hasNext(); ) {
            in.next();
            depth += in.isStartElement() ? 1 : in.isEndElement() ? -1 : 0;
            if (!in.isStartElement()) {
                continue;
            }
            String element = in.getLocalName();
            if (depth == 1) {
                version = attribute(in, "fmiVersion");
                token = attribute(in, "guid") + attribute(in, "instantiationToken");
                if (!version.matches("[23]\\..*")) {
                    throw error.apply("its fmiVersion is \"" + version + "\". Export it for FMI 2 or 3.");
                }
            } else if (depth == 2) {
                section = element;
                identifier = element.equals("CoSimulation") ? attribute(in, "modelIdentifier") : identifier;
            } else if (depth == 3 && section.equals("ModelVariables")) {
                name = attribute(in, "name");
                int reference =
                        Integer.parseUnsignedInt(attribute(in, "valueReference").strip());
                variables.put(
                        name,
                        new Variable(
                                reference,
                                attribute(in, "causality"),
                                attribute(in, "variability"),
                                element.equals("Float64")));
            } else if (depth == 4 && section.equals("ModelVariables")) {
                var variable = Objects.requireNonNull(variables.get(name));
                switch (element) {
                    case "Real" -> variables.put(name, variable.asReal(true));
                    case "Dimension" -> variables.put(name, variable.asReal(false));
                    case "Alias" -> variables.put(attribute(in, "name"), variable);
                    default -> {}
                }
            }
        }
        if (identifier.isEmpty()) {
            throw error.apply("it offers no co-simulation. Export it for co-simulation, with its solver.");
        }
        return new ModelDescription(version.startsWith("2") ? 2 : 3, token, identifier, variables);
    }

    private static String attribute(XMLStreamReader in, String name) {
        return Objects.requireNonNullElse(in.getAttributeValue(null, name), "");
    }
}
