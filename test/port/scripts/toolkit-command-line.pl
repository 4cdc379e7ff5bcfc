# The options of X11 programs, and the keys of keyboard makers.
use strict;
use Tk;
use Tk::CmdLine;

@ARGV = qw(-title Hello -geometry 100x80 notes.txt);
Tk::CmdLine::SetArguments();
Tk::CmdLine::SetResources(['*Label.text: preset']);
print "@ARGV\n", Tk::CmdLine::cget('-title'), "\n";
my $mw = MainWindow->new;
$mw->update;
print join(' ', $mw->title, $mw->width, $mw->Label->cget(-text)), "\n";

for my $key (qw(SunProps XF86AudioPlay osfCopy hpBackTab DRemove SunBogus)) {
    print "$key: ", eval { $mw->bind("<$key>", sub { }); 'bound' } || 'refused', "\n";
}
