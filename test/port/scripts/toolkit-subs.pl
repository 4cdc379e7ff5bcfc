# Subs and methods of Perl/Tk that its manual leaves out.
use strict;
use Tk;
use Tk::TextEdit;

package Counter;
use base qw(Tk::Derived Tk::Frame);
Construct Tk::Widget 'Counter';
sub ClassInit { print "ClassInit\n"; shift->SUPER::ClassInit(@_) }
sub Own { 'own' }
sub Populate {
    my ($w, $args) = @_;
    Tk::Derived::ConfigSpecs($w, -step => ['PASSIVE', undef, undef, 3]);
    $w->Delegates(Own => 'SELF', get => 'field');
    $w->Advertise(field => $w->Entry)->insert(0, 'late');
}

package main;
my $mw = MainWindow->new;
Counter->InitClass($mw);
print "before the first\n";
my $counter = $mw->Counter;
print join(' ', $counter->cget(-step), $counter->Own, $counter->get), "\n";
print join(' ', sort $mw->Frame->CreateOptions), "\n";
print "no callback\n" unless $mw->Callback('-nothing');

my $start = Tk::timeofday();
Tk::after(20);
print "slept\n" if Tk::timeofday() - $start > 0.01 && abs($start - time) < 30;
print Tk::MainWindow->Count, ' ', Tk::IsParentProcess() ? 'parent' : 'child', "\n";
print join('|', Tk::SplitString('a {b c} d')), "\n";
print $mw->getEncoding('latin1')->name, "\n";
print "has an encoding\n" if Tk::SystemEncoding()->name;

my $photo = $mw->Photo(-width => 3, -height => 2);
print $photo->image('width'), ' ', scalar(grep { $_ eq 'gif' } $photo->formats), "\n";
my $font = $mw->fontCreate('heading');
print "$$font\n";
my $entry = $mw->Entry(-font => 'Courier 20 bold', -takefocus => 'viewable');
print $mw->fontActual($mw->fontCreate($entry->cget(-font)), -weight), ' ', $entry->cget(-takefocus), "\n";
$entry->destroy;
print ref $entry->fontCreate($mw->Label->cget(-font)), "\n";

my $label = $mw->Label->pack;
my $menu = $mw->Menu;
$label->menu($menu);
print "keeps its menu\n" if $label->menu == $menu;
print join(' ', map { ref $menu->$_(-label => 'x') } qw(command cascade checkbutton radiobutton)), "\n";
$label->bind('<<Poke>>' => sub { print $_[0]->XEvent->Info('x'), "\n" });
$mw->update;
$label->eventGenerate('<<Poke>>', -x => 7);

my $text = $mw->TextEdit->pack;
$text->insert('end', "\x{e9}\nx");
for my $layers (':encoding(iso-8859-1)', ':utf8', ':encoding(UTF-16LE)', ':crlf') {
    $text->PerlIO_layers($layers);
    $text->Save('saved.txt');
    open my $saved, '<', 'saved.txt' or die;
    print $text->PerlIO_layers, ' ', unpack('H*', (split /x/, join '', <$saved>)[0]), "\n";
}
open my $greek, '>', 'greek.txt' or die;
print $greek "\xe1\n";
close $greek;
$text->PerlIO_layers(':encoding(iso-8859-7)');
$text->Load('greek.txt');
printf "%x\n", ord $text->get('1.0');
my $progress = $text->TextUndoFileProgress(Loading => 'greek.txt', 1, 1, 2);
print $progress->state, "\n";
$progress->withdraw;
$text->SetGUICallbacks([sub { print "follower\n"; $mw->afterIdle([destroy => $mw]) }]);
$text->CallNextGUICallback;
MainLoop;
