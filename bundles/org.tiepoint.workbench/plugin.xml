<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.tiepoint.workbench.start.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Tiepoint" application="org.tiepoint.workbench.application">
      <property name="appName" value="Tiepoint"/>
      <property name="windowImages" value="icons/tiepoint.svg,icons/tiepoint64.svg"/>
      <property name="aboutImage" value="icons/tiepoint64.svg"/>
      <property name="aboutText" value="Tiepoint adjusts and combines geodetic networks by least squares."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension id="problem" name="Network" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.tiepoint.workbench.tie" name="Tiepoint network" base-type="org.eclipse.core.runtime.text"
        file-extensions="tie" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.tiepoint.workbench.editor" name="Network Editor" class="org.tiepoint.workbench.editor.NetworkEditor"
        icon="icons/tiepoint.svg" default="true" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.tiepoint.workbench.tie"/>
    </editor>
    <editor id="org.tiepoint.workbench.welcome" name="Welcome" class="org.tiepoint.workbench.start.Welcome" icon="icons/tiepoint.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.tiepoint.workbench.tie" class="org.tiepoint.workbench.editor.Colours"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.tiepoint.workbench.tie" class="org.tiepoint.workbench.editor.Proposals"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider contentType="org.tiepoint.workbench.tie" class="org.tiepoint.workbench.editor.Tips" id="org.tiepoint.workbench.tips"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.tiepoint.workbench.tie" class="org.tiepoint.workbench.editor.Remedies" name="Tiepoint"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.tiepoint.workbench.tie" class="org.tiepoint.workbench.editor.Idle"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.tiepoint.workbench.tie" class="org.tiepoint.workbench.editor.Idle"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.tiepoint.workbench.perspective" name="Adjustment" class="org.tiepoint.workbench.start.Perspective" icon="icons/tiepoint.svg"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.tiepoint.workbench.map" name="Map" class="org.tiepoint.workbench.views.MapView" icon="icons/map.svg"/>
    <view id="org.tiepoint.workbench.points" name="Points" class="org.tiepoint.workbench.views.SheetView" icon="icons/table.svg"/>
    <view id="org.tiepoint.workbench.observations" name="Observations" class="org.tiepoint.workbench.views.SheetView" icon="icons/table.svg"/>
    <view id="org.tiepoint.workbench.parameters" name="Parameters" class="org.tiepoint.workbench.views.SheetView" icon="icons/table.svg"/>
    <view id="org.tiepoint.workbench.findings" name="Models and Findings" class="org.tiepoint.workbench.views.SheetView" icon="icons/report.svg"/>
    <view id="org.tiepoint.workbench.problems" name="Problems" class="org.tiepoint.workbench.views.ProblemsView" icon="icons/report.svg"/>
    <view id="org.tiepoint.workbench.extensions" name="Extensions" class="org.tiepoint.workbench.views.ExtensionsView" icon="icons/tiepoint.svg"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerField id="org.tiepoint.workbench.message" name="Description" class="org.tiepoint.workbench.views.ProblemsView$Message"/>
    <markerContentGenerator id="org.tiepoint.workbench.problems" name="Problems">
      <markerFieldReference id="org.tiepoint.workbench.message"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField"/>
      <markerTypeReference id="org.tiepoint.workbench.problem"/>
    </markerContentGenerator>
  </extension>
  <!-- An activity that is never enabled hides the IDE's tools. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.tiepoint.workbench.ide" name="IDE"/>
    <activityPatternBinding activityId="org.tiepoint.workbench.ide"
        pattern="org\.eclipse\.(ui\.editors/.*(actionSet|gotoLast|gotoNextEdit|Annotation)|(team|compare|ltk)).*"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.tiepoint.workbench.new" name="New Network..." defaultHandler="org.tiepoint.workbench.commands.Commands"/>
    <command id="org.tiepoint.workbench.open" name="Open..." defaultHandler="org.tiepoint.workbench.commands.Commands"/>
    <command id="org.tiepoint.workbench.import" name="Import..." defaultHandler="org.tiepoint.workbench.commands.Commands"/>
    <command id="org.tiepoint.workbench.report" name="Write Report..." defaultHandler="org.tiepoint.workbench.commands.Commands"/>
    <command id="org.tiepoint.workbench.export" name="Export Result..." defaultHandler="org.tiepoint.workbench.commands.Commands"/>
    <command id="org.tiepoint.workbench.adjust" name="Adjust" defaultHandler="org.tiepoint.workbench.commands.Commands"/>
    <command id="org.tiepoint.workbench.cancel" name="Cancel" defaultHandler="org.tiepoint.workbench.commands.Commands"/>
    <command id="org.tiepoint.workbench.models" name="Compare Models..." defaultHandler="org.tiepoint.workbench.commands.Commands"/>
    <command id="org.tiepoint.workbench.off" name="Switch Observation Off" defaultHandler="org.tiepoint.workbench.commands.Commands"/>
    <command id="org.tiepoint.workbench.definition" name="Go to Definition" defaultHandler="org.tiepoint.workbench.commands.Commands"/>
    <command id="org.tiepoint.workbench.references" name="Find References" defaultHandler="org.tiepoint.workbench.commands.Commands"/>
    <command id="org.tiepoint.workbench.rename" name="Rename Point..." defaultHandler="org.tiepoint.workbench.commands.Commands"/>
    <command id="org.tiepoint.workbench.format" name="Format" defaultHandler="org.tiepoint.workbench.commands.Commands"/>
    <command id="org.tiepoint.workbench.welcome" name="Welcome" defaultHandler="org.tiepoint.workbench.commands.Commands"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.tiepoint.workbench.keys" name="Tiepoint" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.tiepoint.workbench.new" schemeId="org.tiepoint.workbench.keys"/>
    <key sequence="M1+O" commandId="org.tiepoint.workbench.open" schemeId="org.tiepoint.workbench.keys"/>
    <key sequence="M1+I" commandId="org.tiepoint.workbench.import" schemeId="org.tiepoint.workbench.keys"/>
    <key sequence="M1+R" commandId="org.tiepoint.workbench.report" schemeId="org.tiepoint.workbench.keys"/>
    <key sequence="F5" commandId="org.tiepoint.workbench.adjust" schemeId="org.tiepoint.workbench.keys"/>
    <key sequence="M2+F5" commandId="org.tiepoint.workbench.cancel" schemeId="org.tiepoint.workbench.keys"/>
    <key sequence="M1+M2+O" commandId="org.tiepoint.workbench.off" schemeId="org.tiepoint.workbench.keys"/>
    <key sequence="F3" commandId="org.tiepoint.workbench.definition" schemeId="org.tiepoint.workbench.keys"/>
    <key sequence="M1+M2+G" commandId="org.tiepoint.workbench.references" schemeId="org.tiepoint.workbench.keys"/>
    <key sequence="F2" commandId="org.tiepoint.workbench.rename" schemeId="org.tiepoint.workbench.keys"/>
    <key sequence="M1+M2+F" commandId="org.tiepoint.workbench.format" schemeId="org.tiepoint.workbench.keys"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.tiepoint.workbench.adjust" icon="icons/adjust.svg"/>
    <image commandId="org.tiepoint.workbench.cancel" icon="icons/cancel.svg"/>
    <image commandId="org.tiepoint.workbench.report" icon="icons/report.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="tiepoint.file" label="File" mnemonic="F">
        <command commandId="org.tiepoint.workbench.new"/>
        <command commandId="org.tiepoint.workbench.open"/>
        <command commandId="org.tiepoint.workbench.import"/>
        <separator name="part1" visible="true"/>
        <command commandId="org.eclipse.ui.file.save"/>
        <command commandId="org.eclipse.ui.file.saveAll"/>
        <command commandId="org.eclipse.ui.file.close"/>
        <separator name="part2" visible="true"/>
        <command commandId="org.tiepoint.workbench.report"/>
        <command commandId="org.tiepoint.workbench.export"/>
        <separator name="part3" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit"/>
      </menu>
      <menu id="tiepoint.edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo"/>
        <command commandId="org.eclipse.ui.edit.redo"/>
        <separator name="part4" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut"/>
        <command commandId="org.eclipse.ui.edit.copy"/>
        <command commandId="org.eclipse.ui.edit.paste"/>
        <command commandId="org.eclipse.ui.edit.findReplace"/>
        <separator name="part5" visible="true"/>
        <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals"/>
        <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals"/>
        <command commandId="org.tiepoint.workbench.definition"/>
        <command commandId="org.tiepoint.workbench.references"/>
        <command commandId="org.tiepoint.workbench.rename"/>
        <command commandId="org.tiepoint.workbench.format"/>
      </menu>
      <menu id="tiepoint.network" label="Network" mnemonic="N">
        <command commandId="org.tiepoint.workbench.adjust"/>
        <command commandId="org.tiepoint.workbench.cancel"/>
        <command commandId="org.tiepoint.workbench.models"/>
        <command commandId="org.tiepoint.workbench.off"/>
      </menu>
      <menu id="tiepoint.view" label="View" mnemonic="V">
        <command commandId="org.eclipse.ui.views.showView" label="Map">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.tiepoint.workbench.map"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Points">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.tiepoint.workbench.points"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Observations">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.tiepoint.workbench.observations"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Parameters">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.tiepoint.workbench.parameters"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Models and Findings">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.tiepoint.workbench.findings"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Problems">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.tiepoint.workbench.problems"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Outline">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ContentOutline"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Extensions">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.tiepoint.workbench.extensions"/>
        </command>
        <separator name="part6" visible="true"/>
        <command commandId="org.eclipse.ui.window.resetPerspective"/>
      </menu>
      <menu id="tiepoint.help" label="Help" mnemonic="H">
        <command commandId="org.tiepoint.workbench.welcome"/>
        <command commandId="org.eclipse.ui.help.aboutAction"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="tiepoint.tools">
        <command commandId="org.tiepoint.workbench.adjust" mode="FORCE_TEXT"/>
        <command commandId="org.tiepoint.workbench.cancel" mode="FORCE_TEXT"/>
        <command commandId="org.tiepoint.workbench.report" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
