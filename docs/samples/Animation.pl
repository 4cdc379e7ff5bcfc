use Tk;
use Tk::Animation;

my $mw = MainWindow->new;
my $light = $mw->Animation;
for my $color (qw(red orange green)) {
    my $frame = $mw->Photo;
    $frame->put($color, -to => 0, 0, 40, 40);
    $light->add_frame($frame);
}
$mw->Label(-image => $light)->pack;
$light->start_animation(2000);
MainLoop;
