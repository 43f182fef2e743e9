//! The inheritance tree of IFC's physical and spatial products, from IFC2X3 to IFC4X3.

/// Each supertype with its direct subtypes, all without the `Ifc` prefix.
pub(super) const SUBTYPES: &[(&str, &str)] = &[
    ("Beam", "BeamStandardCase"),
    ("BuildingElement", "BuildingElementComponent"),
    (
        "BuiltElement",
        "Beam Bearing BuildingElementProxy Chimney Column Course Covering CurtainWall \
         DeepFoundation Door EarthworksElement Footing Kerb Member MooringDevice \
         NavigationElement Pavement Plate Rail Railing Ramp RampFlight Roof ShadingDevice \
         Slab Stair StairFlight TrackElement Wall Window",
    ),
    ("Column", "ColumnStandardCase"),
    ("DeepFoundation", "CaissonFoundation Pile"),
    (
        "DistributionControlElement",
        "Actuator Alarm Controller FlowInstrument ProtectiveDeviceTrippingUnit Sensor \
         UnitaryControlElement",
    ),
    ("DistributionElement", "DistributionControlElement DistributionFlowElement"),
    (
        "DistributionFlowElement",
        "DistributionChamberElement EnergyConversionDevice FlowController FlowFitting \
         FlowMovingDevice FlowSegment FlowStorageDevice FlowTerminal FlowTreatmentDevice",
    ),
    ("Door", "DoorStandardCase"),
    ("EarthworksElement", "EarthworksFill ReinforcedSoil"),
    ("EdgeFeature", "ChamferEdgeFeature RoundedEdgeFeature"),
    (
        "Element",
        "BuildingElement BuiltElement CivilElement DistributionElement ElectricalElement \
         ElementAssembly ElementComponent EquipmentElement FeatureElement FurnishingElement \
         GeographicElement GeotechnicalElement TransportationDevice VirtualElement",
    ),
    (
        "ElementComponent",
        "BuildingElementPart DiscreteAccessory Fastener ImpactProtectionDevice \
         MechanicalFastener ReinforcingElement Sign VibrationDamper VibrationIsolator",
    ),
    (
        "EnergyConversionDevice",
        "AirToAirHeatRecovery Boiler Burner Chiller Coil Condenser CooledBeam CoolingTower \
         ElectricGenerator ElectricMotor Engine EvaporativeCooler Evaporator HeatExchanger \
         Humidifier MotorConnection SolarDevice Transformer TubeBundle UnitaryEquipment",
    ),
    ("ExternalSpatialStructureElement", "ExternalSpatialElement"),
    ("Facility", "Bridge Building MarineFacility Railway Road"),
    ("FacilityPart", "BridgePart FacilityPartCommon MarinePart RailwayPart RoadPart"),
    ("FeatureElement", "FeatureElementAddition FeatureElementSubtraction SurfaceFeature"),
    ("FeatureElementAddition", "ProjectionElement"),
    ("FeatureElementSubtraction", "EarthworksCut EdgeFeature OpeningElement VoidingFeature"),
    (
        "FlowController",
        "AirTerminalBox Damper DistributionBoard ElectricDistributionBoard \
         ElectricDistributionPoint ElectricTimeControl FlowMeter ProtectiveDevice \
         SwitchingDevice Valve",
    ),
    ("FlowFitting", "CableCarrierFitting CableFitting DuctFitting JunctionBox PipeFitting"),
    ("FlowMovingDevice", "Compressor Fan Pump"),
    ("FlowSegment", "CableCarrierSegment CableSegment ConveyorSegment DuctSegment PipeSegment"),
    ("FlowStorageDevice", "ElectricFlowStorageDevice Tank"),
    (
        "FlowTerminal",
        "AirTerminal AudioVisualAppliance CommunicationsAppliance ElectricAppliance \
         FireSuppressionTerminal Lamp LightFixture LiquidTerminal MedicalDevice \
         MobileTelecommunicationsAppliance Outlet SanitaryTerminal Signal SpaceHeater \
         StackTerminal WasteTerminal",
    ),
    ("FlowTreatmentDevice", "DuctSilencer ElectricFlowTreatmentDevice Filter Interceptor"),
    ("FurnishingElement", "Furniture SystemFurnitureElement"),
    ("GeotechnicalAssembly", "Borehole Geomodel Geoslice"),
    ("GeotechnicalElement", "GeotechnicalAssembly GeotechnicalStratum"),
    ("Member", "MemberStandardCase"),
    ("OpeningElement", "OpeningStandardCase"),
    ("Plate", "PlateStandardCase"),
    ("Product", "Annotation Element Proxy SpatialElement"),
    ("ReinforcingElement", "ReinforcingBar ReinforcingMesh Tendon TendonAnchor TendonConduit"),
    ("Slab", "SlabElementedCase SlabStandardCase"),
    ("SpatialElement", "ExternalSpatialStructureElement SpatialStructureElement SpatialZone"),
    ("SpatialStructureElement", "BuildingStorey Facility FacilityPart Site Space"),
    ("TransportationDevice", "TransportElement Vehicle"),
    ("Wall", "WallElementedCase WallStandardCase"),
    ("Window", "WindowStandardCase"),
];
