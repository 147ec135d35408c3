package org.hotlap.perception.pointpillars.internal;

import java.util.List;
import org.hotlap.api.BadInputException;
import org.hotlap.api.Settings;
import org.hotlap.onnx.Inference;
import org.hotlap.onnx.OnnxModel;
import org.hotlap.onnx.Port;

/** A pillar network in one of the layouts that the training frameworks export. */
sealed interface PillarModel extends AutoCloseable permits AnchorModel, CentreModel {
    /** The model that the settings name, recognised by its inputs. */
    static PillarModel open(Settings settings) {
        return Inference.closingOnFailure(load(settings), network -> {
            var ranks = network.inputs().stream().map(Port::rank).sorted().toList();
            if (ranks.equals(List.of(1, 2, 3))) {
                return new AnchorModel(network, settings);
            }
            if (ranks.equals(List.of(3))) {
                return CentreModel.open(network, settings);
            }
            throw network.error("this is not a pillar model. One takes points [P,K,4], counts [P] and cells [P,4];"
                    + " or it is an encoder that takes features [P,K,9 to 11], with its head in head_model.");
        });
    }

    private static OnnxModel load(Settings settings) {
        try {
            return Inference.open(settings, PillarModel.class);
        } catch (BadInputException e) {
            if (!String.valueOf(e.getMessage()).contains("PPScatterPlugin")) {
                throw e;
            }
            throw new BadInputException(
                    settings.get(Inference.MODEL)
                            + ": its operator PPScatterPlugin is a plugin of TensorRT, which alone"
                            + " can run this file. Export the network as one file with standard operators, in the"
                            + " layout of mmdetection3d or OpenPCDet, or as Autoware's two files.",
                    e);
        }
    }

    PillarGrid grid();

    /** How high above the road z = 0 is in the data that its grid is taken from, in metres. */
    default double originHeight() {
        return 0;
    }

    /** Every box that scores enough, before suppression. */
    List<Box> boxes(Pillars pillars);

    @Override
    void close();
}
